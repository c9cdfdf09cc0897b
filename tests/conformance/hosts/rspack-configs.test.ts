import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildProject, forEachHost, mockFile, startApp } from '../../harness/index.ts'

const files = {
  'mock/a.mock.ts': mockFile(
    `
    { url: '/api/runs', body: () => globalThis.runs },
    { url: '/api/chunks', type: 'text', response: (req, res) => void res.write('x'.repeat(2000)) },
  `,
    'globalThis.runs = (globalThis.runs ?? 0) + 1',
  ),
}

const parts = `const { devServer, plugins, ...rest } = config
  const other = { ...rest, output: { ...rest.output, filename: 'other.js' } }`

forEachHost(
  'the configs of Rspack and webpack',
  (host) => {
    test.for([
      ['before devServer', '[{ ...rest, plugins }, { ...other, devServer }]'],
      ['after devServer', '[{ ...rest, devServer }, { ...other, plugins }]'],
      ['in both', '[{ ...rest, plugins }, { ...other, plugins, devServer }]'],
    ])('with the plugin %s, the mocks and the proxy both work', async ([, configs]) => {
      const reshape = `(config) => { ${parts}; return ${configs} }`
      const app = await startApp(host, { files, proxy: ['/api'], reshape })
      expect(await app.mocked('/api/runs')).toBe('1')
      expect((await app.get('/api/real')).text).toBe('backend')
    })

    test("a mock gets EnvironmentPlugin's defaults", async () => {
      const app = await startApp(host, {
        files: { 'mock/a.mock.ts': mockFile(`{ url: '/api/region', body: process.env.SHIP_REGION }`) },
        reshape: `(config) => ({ ...config, plugins: [new bundler.EnvironmentPlugin({ SHIP_REGION: 'north' }), ...config.plugins] })`,
      })
      expect(await app.mocked('/api/region')).toBe('north')
    })

    test('build.dist follows a hash in the output path', async () => {
      const reshape = `(config) => ({ ...config, output: { path: join(root, 'dist/[fullhash]') } })`
      const { root } = await buildProject(host, { files, options: { build: { dist: 'api' } }, reshape })
      const folders = readdirSync(join(root, 'dist'))
      expect(folders).toEqual([expect.stringMatching(/^[\da-f]+$/)])
      expect(readdirSync(join(root, 'dist', folders[0]!))).toContain('api')
    })

    test("with devServer.headers, a mock has them and a stream's chunks go as they come", async () => {
      const app = await startApp(host, { files, server: `{ headers: { 'X-Team': 'a' } }` })
      const response = await app.open('/api/chunks', { headers: { 'accept-encoding': 'gzip' } })
      expect(response.headers['x-team']).toBe('a')
      expect(String(await once(response, 'data'))).toBe('x'.repeat(2000))
      response.destroy()
    })
  },
  (host) => host.kind === 'rspack',
)
