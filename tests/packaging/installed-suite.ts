import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { Log } from '../harness/log.ts'
import { NodeProcess } from '../harness/node-process.ts'
import { reservePort } from '../harness/ports.ts'
import { type Files, writeFiles } from '../harness/project.ts'
import { binOf } from '../harness/targets/host-config.ts'
import { waitFor } from '../harness/wait-for.ts'
import { repoRoot, shell, useOutsideFolder } from './user-project.ts'

/** `@mockdock` for the separate packages, `mockdock` for the one that holds them all. */
type Prefix = '@mockdock' | 'mockdock'

function projectFiles(prefix: Prefix): Files {
  const core = prefix === 'mockdock' ? 'mockdock' : '@mockdock/core'
  return {
    'index.html': '<!doctype html><title>app</title>',
    'src/index.js': '',
    // A JSON5 file and a form body each need a dependency that is loaded on first use.
    'mock/role.json5': "{ role: 'pilot' }",
    'mock/users.mock.ts': `import { defineMock } from '${prefix}/vite'
import data from './role.json5'
export default defineMock({
  url: '/api/users/:id',
  body: ({ params, body }) => ({ id: params.id, name: body.name, role: data.role }),
})`,
    'vite.config.mts': `import { mockDevServerPlugin } from '${prefix}/vite'
import { defineConfig } from 'vite'
export default defineConfig({ plugins: [mockDevServerPlugin()] })`,
    'rsbuild.config.mts': `import { pluginMockServer } from '${prefix}/rsbuild'
import { defineConfig } from '@rsbuild/core'
export default defineConfig({ plugins: [pluginMockServer()] })`,
    'rspack.config.js': `const { MockServerPlugin } = require('${prefix}/rspack')
module.exports = { mode: 'development', plugins: [new MockServerPlugin()] }`,
    'server.mjs': `import { createServer } from 'node:http'
import { createMockServer } from '${core}'
createServer(createMockServer().middleware).listen(process.env.PORT, process.env.HOST)`,
    'usage.mts': `import { createMockServer, type MockServerPluginOptions } from '${core}'
import { defineMock, MockServerPlugin } from '${prefix}/rspack'
export { defineMockData } from '${prefix}/rsbuild'
export { createSSEStream } from '${core}'
const options: MockServerPluginOptions = { cors: { credentials: true }, openapi: { file: 'a.yaml' }, proto: 'protos', database: 'db.json', dialect: 'umi' }
export const plugin = new MockServerPlugin(options)
export const server = createMockServer(options)
export default defineMock([
  // @ts-expect-error The url has no such parameter.
  { url: '/api/:id', body: ({ params }) => params.other },
  // @ts-expect-error The response has Node's type, not \`any\`.
  { url: '/api/raw', response: (_request, response) => response.missing() },
  // @ts-expect-error So has the server that of \`ws\`.
  { url: '/ws', ws: true, setup: (wss) => wss.missing() },
])`,
  }
}

async function expectToServe(cwd: string, args: (port: string) => string[]): Promise<void> {
  const port = String(await reservePort())
  const log = new Log()
  const server = new NodeProcess({ args: args(port), cwd, env: { PORT: port, HOST: '127.0.0.1' } }, log)
  onTestFinished(() => server.stop())
  const form = new FormData()
  form.append('name', 'Ada')
  const reply = await waitFor('the server to answer', () => {
    if (server.exit !== undefined) throw new Error(`The server exited:\n${log.text}`)
    return fetch(`http://127.0.0.1:${port}/api/users/7`, { method: 'POST', body: form }).catch(
      () => undefined,
    )
  })
  expect(await reply.text(), log.text).toBe('{"id":"7","name":["Ada"],"role":"pilot"}')
  expect(log.takeStrayProblems([])).toEqual([])
}

/** What must work in a project at `root`, however Mockdock and the hosts were installed there. */
export function testInstalled(root: string, prefix: Prefix): void {
  const elsewhere = useOutsideFolder()
  const address = (port: string) => ['--host', '127.0.0.1', '--port', port]
  beforeAll(() => writeFiles(root, projectFiles(prefix)))

  test.for([
    ['Vite', 'vite', 'dev'],
    ['Rsbuild', '@rsbuild/core', 'dev'],
    ['Rspack, whose CommonJS config requires the plugin', '@rspack/cli', 'serve'],
    ['the command', prefix === 'mockdock' ? 'mockdock' : '@mockdock/cli', 'mock'],
  ])('serves a mock on %s', ([, name, argument]) =>
    expectToServe(root, (port) => [binOf(root, name), argument, ...address(port)]),
  )

  test('serves a mock on node:http', () => expectToServe(root, () => ['server.mjs']))

  test('links the command, which prints its version', async () => {
    const { version } = JSON.parse(readFileSync(join(repoRoot, 'package.json'), 'utf8'))
    expect(await shell(`${join('node_modules', '.bin', 'mockdock')} --version`, root)).toBe(`${version}\n`)
  })

  test('builds a folder that serves away from node_modules', async () => {
    await shell(`${join('node_modules', '.bin', 'mockdock')} build`, root)
    cpSync(join(root, 'mockServer'), elsewhere, { recursive: true })
    await expectToServe(elsewhere, () => ['index.js'])
  })

  test.for(['nodenext', 'preserve'])('has types that pass strict checks with module %s', async (module) => {
    const compilerOptions = {
      module,
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: false,
      // A project that emits declarations must be able to name the type of each export.
      declaration: true,
      noEmit: true,
      types: [],
    }
    const files = ['usage.mts', 'vite.config.mts', 'rsbuild.config.mts']
    writeFiles(root, { 'types.json': JSON.stringify({ compilerOptions, files }) })
    const log = new Log()
    const tsc = new NodeProcess({ args: [binOf(repoRoot, 'typescript'), '-p', 'types.json'], cwd: root }, log)
    onTestFinished(() => tsc.stop())
    expect({ exit: await tsc.waitForExit(60_000), output: log.text }).toEqual({ exit: 0, output: '' })
  })
}
