import { createMockClient } from '@mockdock/core/client'
import { expect, test } from 'vitest'
import { forOneDevServer, mockFile, useApp } from '../../harness/index.ts'

const mocks = mockFile(`
  { url: '/api/padded', jsonp: true, cache: true, body: { a: 1 } },
  { url: '/api/page', response: (req, res) => res.setHeader('Content-Type', 'text/html').end('<p>own') }`)

forOneDevServer('a forced body', (target) => {
  const app = useApp(target, { files: { 'mock/a.mock.ts': mocks } })

  test("starts from a jsonp mock's data, and is wrapped for each callback", async () => {
    await app.get('/api/padded?callback=first')
    const { id } = await createMockClient(app.url).override({ url: '/api/padded' }, { body: { a: 2 } })
    expect((await app.get(`/__mock/api/mocks/${id}`)).json.lastAnswer.body.text).toBe('{"a":1}')
    expect((await app.get('/api/padded?callback=second')).text).toBe('second({"a":2});')
    expect((await app.get('/api/padded')).text).toBe('{"a":2}')
  })

  test('may have a type', async () => {
    await createMockClient(app.url).override({ url: '/api/page' }, { body: '<p>forced', type: 'text/html' })
    expect(await app.get('/api/page')).toMatchObject({
      text: '<p>forced',
      headers: { 'content-type': 'text/html; charset=utf-8' },
    })
  })
})
