import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forOneDevServer, mockFile, startApp } from '../../harness/index.ts'

// A warning in the log fails these tests.
forOneDevServer('a file that is empty for a moment', (target) => {
  test('is not taken for a mock file without mocks, when it is new', async () => {
    const app = await startApp(target, { files: { 'mock/a.mock.ts': mockFile(`{ url: '/api/a' }`) } })
    await app.get('/api/a')
    app.write({ 'mock/b.mock.ts': '' })
    await sleep(15)
    app.write({ 'mock/b.mock.ts': mockFile(`{ url: '/api/b', body: 'b' }`) })
    await expect.poll(() => app.mocked('/api/b')).toBe('b')
  })

  test("is not taken for an empty .proto file, when another's save has it read", async () => {
    const service = (name: string) =>
      `syntax = "proto3"; package p; message ${name}Ask {} service ${name} { rpc Go(${name}Ask) returns (${name}Ask); }`
    const app = await startApp(target, {
      files: { 'protos/a.proto': service('A') },
      options: { proto: 'protos' },
    })
    const api = new Control(app)
    await api.get('mocks')
    app.write({ 'protos/b.proto': service('B'), 'protos/c.proto': '' })
    await sleep(15)
    app.write({ 'protos/c.proto': service('C') })
    await expect.poll(async () => (await app.post('/p.C/Go', { json: {} })).status).toBe(200)
  })
})
