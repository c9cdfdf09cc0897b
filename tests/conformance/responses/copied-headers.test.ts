import { expect, test } from 'vitest'
import { forEachProxyingTarget, mockFile, useApp } from '../../harness/index.ts'

const mocks = mockFile(
  `{ url: '/api/whole', body: ({ query }) => new Response(query.text, { headers: JSON.parse(query.headers) }) },
  { url: '/api/packed', body: () => new Response(gzipSync('packed'), { headers: { 'Content-Encoding': 'gzip' } }) },
  { url: '/api/slow', body: ({ query }) => new Response(slowly(), { headers: { 'Content-Length': query.length } }) }`,
  `import { setTimeout as sleep } from 'node:timers/promises'
  import { gzipSync } from 'node:zlib'
  async function* slowly() {
    yield Buffer.from('ab')
    await sleep(100)
    yield Buffer.from('cd')
  }`,
)

forEachProxyingTarget("a Response with another's headers", (target) => {
  const app = useApp(target, { files: { 'mock/a.mock.ts': mocks } })
  const get = (path: string) => fetch(`http://127.0.0.1:${app.port}/api/${path}`)

  test.for([
    ['café', { 'Content-Length': '2' }],
    ['café', { 'Content-Length': '500' }],
    ['', { 'Content-Length': '500' }],
    ['café', { 'Content-Length': '25', 'Content-Encoding': 'gzip' }],
    ['café', { 'Content-Encoding': 'br' }],
  ] as const)('sends all of %j under %j', async ([text, headers]) => {
    const query = new URLSearchParams({ text, headers: JSON.stringify(headers) })
    expect(await (await get(`whole?${query}`)).text()).toBe(text)
  })

  test('keeps a coding and a length that are true', async () => {
    expect(await (await get('packed')).text()).toBe('packed')
    const slow = await get('slow?length=4')
    expect([slow.headers.get('content-length'), await slow.text()]).toEqual(['4', 'abcd'])
  })

  test.for([
    ['3', 'longer'],
    ['9', 'shorter'],
  ])('fails aloud when a stream is not %s bytes long', async ([length, how]) => {
    await expect(get(`slow?length=${length}`).then((reply) => reply.text())).rejects.toThrow(TypeError)
    await app.log.waitFor('mock/a.mock.ts', `is ${how} than its Content-Length of ${length}`)
  })
})
