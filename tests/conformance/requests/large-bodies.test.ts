import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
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

  /** As most clients that are not Node's do, it reads only once it has written all. */
  async function sendWhole(path: string, headers: string): Promise<string> {
    const socket = connect(Number(new URL(app.url).port), new URL(app.url).hostname).pause()
    await new Promise((resolve, reject) => {
      socket.on('error', reject)
      socket.write(
        `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${SIZE}\r\n${headers}\r\n\r\n`,
      )
      socket.write(pdf.body as Buffer, (error) => (error ? reject(error) : resolve(undefined)))
    })
    return text(socket)
  }

  test.skipIf(['fetch', 'browser'].includes(target.name)).for([
    ['/api/size', 'Content-Type: application/json\r\nConnection: close', 413],
    ['/api/size', 'Content-Type: application/pdf\r\nConnection: close', 413],
    ['/api/ignores', 'Connection: close', 200],
    ['/api/closes', 'Connection: keep-alive', 401],
  ] as const)('the answer of %s arrives on a connection that closes: %j', async ([path, headers, status]) => {
    expect(await sendWhole(path, headers)).toMatch(new RegExp(`^HTTP/1.1 ${status} `))
  })
})
