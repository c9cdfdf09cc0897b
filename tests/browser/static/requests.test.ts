import { expect, test } from 'vitest'
import { mockFile } from '../../harness/project.ts'
import { useChromium } from '../chromium.ts'
import { useSite } from './site.ts'

const mocks = mockFile(
  `
{ url: '/api/upload', async body({ body }) {
  const [{ originalFilename, mimetype, size, filepath }] = body.file
  return { note: body.note, originalFilename, mimetype, size, text: await (await fetch(filepath)).text() }
} },
{ url: '/api/echo', body: ({ body }) => body },
{ url: '/api/gbk', type: 'text/plain; charset=gbk', body: '海港 A' },
{ url: '/api/ticks', response(req, res) {
  req.connection.setKeepAlive(true)
  req.socket.setNoDelay(true)
  for (const each of [req, res, req.socket]) each.setTimeout(0)
  const stream = createSSEStream(req, res)
  stream.write({ event: 'tick', data: { n: 1 } })
  stream.on('close', () => (left = true))
} },
{ url: '/api/left', body: () => ({ left }) },
{ url: '/ws/:room', ws: true, setup(wss) {
  wss.on('connection', (socket, { params, query }) => {
    socket.send(params.room + ' ' + query.who)
    socket.on('message', () => { throw new Error('a faulty listener') })
    socket.on('message', (data, isBinary) => {
      if (String(data) === 'bye') return socket.close(4001, 'done')
      for (const client of wss.clients) if (client.readyState === WebSocket.OPEN) client.send(data, { binary: isBinary })
    })
  })
} }`,
  `import { WebSocket } from 'ws'\nlet left = false`,
)

const open = useChromium()
const site = useSite({
  files: { 'mock/all.mock.ts': mocks },
  options: { formidableOptions: { maxFileSize: 100 } },
})

test('an upload has the fields that it has in Node, and its limits', async () => {
  const page = await open(site.url)
  const upload = (text) =>
    page.evaluate(async (text) => {
      const body = new FormData()
      body.append('file', new File([text], 'café.csv', { type: 'text/csv' }))
      body.append('note', 'grüß')
      const response = await fetch('/api/upload', { method: 'POST', body })
      return [response.status, await response.json()]
    }, text)
  expect(await upload('a,b')).toEqual([
    200,
    { note: ['grüß'], originalFilename: 'café.csv', mimetype: 'text/csv', size: 3, text: 'a,b' },
  ])
  expect(await upload('x'.repeat(101))).toEqual([
    413,
    { error: expect.stringContaining('Raise formidableOptions.maxFileSize') },
  ])
})

test('forms, compressed bodies and other charsets are read and written', async () => {
  const page = await open(site.url)
  const seen = await page.evaluate(async () => {
    const echo = async (body, headers = {}) =>
      (await fetch('/api/echo', { method: 'POST', body, headers })).text()
    const zipped = await new Response(
      new Blob(['{"a":1}']).stream().pipeThrough(new CompressionStream('gzip')),
    ).blob()
    const gbk = await (await fetch('/api/gbk')).arrayBuffer()
    return [
      await echo(new URLSearchParams('a[b]=1&c=2&c=3')),
      await echo(zipped, { 'content-type': 'application/json', 'content-encoding': 'gzip' }),
      [...new Uint8Array(gbk)],
      await echo(gbk, { 'content-type': 'text/plain; charset=gbk' }),
    ]
  })
  expect(seen).toEqual([
    '{"a":{"b":"1"},"c":["2","3"]}',
    '{"a":1}',
    [0xba, 0xa3, 0xb8, 0xdb, 32, 65],
    '海港 A',
  ])
})

test('an event stream closes when its reader leaves', async () => {
  const page = await open(site.url)
  const first = await page.evaluate(async () => {
    const reader = (await fetch('/api/ticks')).body!.pipeThrough(new TextDecoderStream()).getReader()
    const { value } = await reader.read()
    await reader.cancel()
    return value
  })
  expect(first).toBe('event: tick\ndata: {"n":1}\n\n')
  await expect
    .poll(() => page.evaluate(async () => (await fetch('/api/left')).json()))
    .toEqual({ left: true })
})

test('a broadcast stays in its room, and a faulty listener stops no other', async () => {
  const page = await open(site.url)
  const errors: string[] = []
  page.on('console', (message) => errors.push(message.text()))
  const heard = await page.evaluate(async () => {
    const join = (path) => {
      const socket = Object.assign(new WebSocket(`ws://${location.host}/ws/${path}`), {
        binaryType: 'arraybuffer',
      })
      const heard: unknown[] = []
      socket.onmessage = ({ data }) => heard.push(typeof data === 'string' ? data : [...new Uint8Array(data)])
      const ended = new Promise(
        (resolve) => (socket.onclose = ({ code, reason }) => resolve([...heard, code, reason])),
      )
      return new Promise<any>((resolve) => (socket.onopen = () => resolve({ socket, ended })))
    }
    const all = await Promise.all(['a?who=1', 'a?who=2', 'b?who=3'].map(join))
    all[0].socket.send('hi')
    all[0].socket.send(new Uint8Array([1, 2]))
    for (const { socket, ended } of all) {
      socket.send('bye')
      await ended
    }
    return Promise.all(all.map(({ ended }) => ended))
  })
  expect(heard).toEqual([
    ['a 1', 'hi', [1, 2], 4001, 'done'],
    ['a 2', 'hi', [1, 2], 4001, 'done'],
    ['b 3', 4001, 'done'],
  ])
  expect(errors.join()).toMatch(/WS \/ws\/a failed at mock\/all.mock.ts:\d+: a faulty listener/)
})
