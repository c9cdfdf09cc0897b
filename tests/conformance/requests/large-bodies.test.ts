import { expect, test } from 'vitest'
import { forEachTarget, mockFile, typed, useApp } from '../../harness/index.ts'

const SIZE = 11 * 2 ** 20
const pdf = typed('application/pdf', Buffer.alloc(SIZE, 'a'))

const files = {
  'mock/large.mock.ts': mockFile(
    `
    { url: '/api/size', body: ({ body }) => ({ size: body?.length }) },
    { url: '/api/judged', validator: ({ body }) => body?.length > 0 },
    { url: '/api/template', template: { size: '{{body.length}}' } },
    { url: '/api/ignores', validator: { body: { a: 1 } }, body: 'other' },
    { url: '/api/ignores', cache: true, body: 'taken' },
    { url: '/api/closes', status: 401, headers: { Connection: 'close' } },
    { url: '/api/streams', body: sizeOf },
    ...defineRoutes({ 'POST /api/express': async (req, res) => res.json(await sizeOf(req)) }),
  `,
    `import { defineRoutes } from 'mockdock'
async function sizeOf(request) {
  let size = 0
  for await (const chunk of request) size += chunk.length
  return { size }
}`,
  ),
}

forEachTarget('a body over the limit', (target) => {
  const app = useApp(target, { files, tolerate: [/\[mockdock\] POST \/api\/\w+ 413 /] })

  test.for(['size', 'judged', 'template'])('is a 413 for a mock that reads `body`: %s', async (name) => {
    expect(await app.post(`/api/${name}`, pdf)).toMatchObject({
      status: 413,
      json: { error: expect.stringContaining('bodyParserOptions.limit') },
    })
  })

  test('can be left alone, or read as a stream', async () => {
    expect((await app.post('/api/ignores', pdf)).text).toBe('taken')
    for (const path of ['/api/streams', '/api/express'])
      expect((await app.post(path, pdf)).json).toEqual({ size: SIZE })
  })
})
