import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { openApi, returning } from '../harness/openapi-documents.ts'
import { writeFiles } from '../harness/project.ts'
import { INSTALL_TIMEOUT, packInto, repoRoot, shell, useOutsideFolder } from './user-project.ts'

const yarn = 'npx -y -p @yarnpkg/cli-dist@4.19.0 yarn'
const { devDependencies } = JSON.parse(readFileSync(join(repoRoot, 'tests/package.json'), 'utf8'))

describe("under Yarn's Plug'n'Play", { timeout: INSTALL_TIMEOUT }, () => {
  const root = useOutsideFolder()

  beforeAll(async () => {
    const registry = (await shell('npm config get registry', root)).trim()
    const settings = {
      nodeLinker: 'pnp',
      npmRegistryServer: registry,
      unsafeHttpWhitelist: [new URL(registry).hostname],
      enableImmutableInstalls: false,
      enableTelemetry: false,
    }
    writeFiles(root, {
      'yarn.lock': '',
      '.yarnrc.yml': JSON.stringify(settings),
      'index.html': '<!doctype html><title>app</title>',
      'api.json': openApi({ '/api/boats': returning({ const: 'Gull' }) }),
      'mock/ping.mock.ts': `import ms from 'ms'
import { defineMock } from 'mockdock'
export default defineMock({ url: '/api/ping', body: { wait: ms('2s') } })`,
      'vite.config.mjs': `import { mockDevServerPlugin } from 'mockdock/vite'
export default { plugins: [mockDevServerPlugin({ openapi: 'api.json', log: 'warn', build: { target: ['node', 'browser'] } })] }`,
      'ask.mjs': `import { createServer } from 'vite'
const server = await (await createServer({ server: { host: '127.0.0.1', port: 0 } })).listen()
const ask = (path) => fetch(new URL(path, server.resolvedUrls.local[0])).then((reply) => reply.text())
console.log(await ask('/api/ping'), await ask('/api/boats'), (await ask('/__mock/')).includes('<script'))
await server.close()`,
    })
    await shell(
      `${yarn} add -D "mockdock@file:${await packInto(root)}" "vite@${devDependencies.vite}" ms@2`,
      root,
    )
  }, INSTALL_TIMEOUT)

  test('Vite serves a mock that imports a package, a contract and the inspector', async () => {
    expect(await shell(`${yarn} node ask.mjs`, root)).toContain('{"wait":2000} "Gull" true')
  })

  test('the command lists them', async () => {
    expect(await shell(`${yarn} mockdock list --openapi api.json`, root)).toMatch(/api\/boats[^]*api\/ping/)
  })

  test('both targets build', async () => {
    await shell(`${yarn} vite build`, root)
    expect(existsSync(join(root, 'mockServer/index.js'))).toBe(true)
    expect(readdirSync(join(root, 'dist'))).toContain('mockdock.js')
  })
})
