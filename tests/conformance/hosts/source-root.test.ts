import { expect, test } from 'vitest'
import { forEachHost, mockFile, startApp } from '../../harness/index.ts'

const inPage = {
  vite: `root: root + '/page'`,
  rspack: `context: join(root, 'page'), entry: './main.js'`,
  rsbuild: `root: root + '/page', source: { entry: { index: './main.js' } }, html: {}`,
}

forEachHost("a root that is only the app's source folder", (host) => {
  test("is served the project's mocks", async () => {
    const app = await startApp(host, {
      files: { 'mock/a.mock.ts': mockFile(`{ url: '/api/a', body: 'outer' }`) },
      reshape: `(config) => ({ ...config, ${inPage[host.kind]} })`,
    })
    expect(await app.mocked('/api/a')).toBe('outer')
  })
})
