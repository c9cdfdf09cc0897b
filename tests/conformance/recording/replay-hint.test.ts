import { expect, test } from 'vitest'
import { forEachHost, startApp } from '../../harness/index.ts'

forEachHost('recordings under a mock folder with another name', (host) => {
  test('get a hint that names the option', async () => {
    const app = await startApp(host, {
      options: { dir: 'mocks', replay: true },
      files: { 'mocks/.recordings/a.json': '[]' },
    })
    expect(await app.log.waitFor('not replayed')).toContain('Set record.dir to "mocks/.recordings"')
  })
})
