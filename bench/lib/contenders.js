// Each way to serve a project of `features.js`: Mockdock's, and the other tools that read the same files.
import { join } from 'node:path'
import { freePort, Server } from './server.js'

const here = (path) => join(import.meta.dirname, path)
export const COMMAND = here('../../packages/cli/bin/mockdock.js')

/** @param {(port: string, options: object) => string[]} argsOf */
const started =
  (script, argsOf) =>
  async ({ root, options }) => {
    const port = await freePort()
    return new Server(port, root, script, argsOf(String(port), options))
  }

export const HOSTS = {
  plugin: ({ root, options }) => Server.onVite('mockdock', root, options),
  command: started(COMMAND, (port) => ['--port', port]),
  createMockServer: started(here('mock-server-process.js'), (port, options) => [
    port,
    JSON.stringify(options),
  ]),
  service: async ({ root }) => {
    const port = await freePort()
    return new Server(port, root, join(root, 'mockServer/index.js'), [], { PORT: port, HOST: '127.0.0.1' })
  },
}

export const PEERS = {
  'vite-plugin-mock-dev-server': ({ root }) => Server.onVite('peer', root),
  MSW: started(here('msw-process.js'), (port) => [port]),
  'json-server': started(here('json-server-process.js'), (port) => ['db.json', port]),
  '@graphql-tools/mock': started(here('graphql-process.js'), (port) => [port, 'schema.graphql']),
  Prism: started(here('../node_modules/@stoplight/prism-cli/dist/index.js'), (port, { openapi }) => [
    'mock',
    openapi,
    '--multiprocess=false',
    '--verboseLevel=silent',
    '--host=127.0.0.1',
    `--port=${port}`,
  ]),
}
