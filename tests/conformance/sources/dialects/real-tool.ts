import type { AddressInfo } from 'node:net'
import { createServer, type PluginOption, type ViteDevServer } from 'vite'
import { afterAll, beforeAll } from 'vitest'
import { createFolder, removeFolder } from '../../../harness/app.ts'
import { Client, type Reply } from '../../../harness/client.ts'
import { type Files, writeFiles } from '../../../harness/project.ts'
import { currentHome } from '../../../harness/targets/index.ts'
import { waitFor } from '../../../harness/wait-for.ts'

/** Serves the files with another tool's Vite plugin, for the whole test file. `probe` is one of its mocks. */
export function useRealTool(files: Files, probe: string, plugin: (root: string) => unknown): Client {
  const client = new Client()
  let root: string
  let server: ViteDevServer | undefined
  beforeAll(async () => {
    root = createFolder(currentHome, 'real')
    writeFiles(root, { 'package.json': '{ "type": "module" }', ...files })
    server = await createServer({
      root,
      configFile: false,
      appType: 'custom',
      logLevel: 'silent',
      plugins: [plugin(root) as PluginOption],
      server: { host: '127.0.0.1', port: 0, watch: null, ws: false },
    })
    await server.listen()
    client.port = (server.httpServer!.address() as AddressInfo).port
    await waitFor('the tool to load its mocks', async () => (await client.get(probe)).status === 200)
  }, 60_000)
  afterAll(async () => {
    await server?.close()
    removeFolder(root)
  })
  return client
}

/** What a page can tell of a reply. Each server words its own 404. */
export function outcomeOf({ status, headers, text }: Reply): object {
  if (status === 404) return { status }
  return { status, type: headers['content-type']?.split(';')[0], extra: headers['x-extra'], text }
}

export const form = { 'content-type': 'application/x-www-form-urlencoded' }
export const json = { 'content-type': 'application/json' }
