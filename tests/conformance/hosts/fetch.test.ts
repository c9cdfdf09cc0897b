import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createMockServer, type MockServer } from '@mockdock/core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createFolder, removeFolder } from '../../harness/app.ts'
import { mockFile } from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'
import { writeFiles } from '../../harness/project.ts'
import { currentHome } from '../../harness/targets/index.ts'

const mockList = mockFile(
  `
  { url: '/echo', method: ['GET', 'POST', 'PUT'], body: ({ method, body, headers, query }) => ({ method, body, headers, query }) },
  { url: '/seen', body: () => seen },
  { url: '/status/:code', response: (req, res) => res.writeHead(+req.params.code, 'Très bien').end('text') },
  { url: '/cookies', cookies: { a: '1', b: '2' }, headers: { 'x-name': 'café' }, body: 'ok' },
  { url: '/secure', response: (req, res) => res.end(String(req.socket.encrypted)) },
  { url: '/to/:code', method: ['GET', 'POST'], response: (req, res) => res.writeHead(+req.params.code, { location: req.query.url ?? req.url }).end('moved') },
  { url: '/reset', error: { fault: 'reset', probability: 1 } },
  { url: '/truncate', error: { fault: 'truncate', probability: 1 }, body: 'x'.repeat(100) },
  { url: '/slow', delay: 60000, body: 'late' },
  { url: '/packed/:how', response(req, res) {
    const [coding, pack] = packers[req.params.how]
    res.writeHead(200, { 'content-encoding': coding }).end(pack('unpacked'))
  } },
  { url: '/open/:name', response(req, res) {
    res.on('close', () => (seen[req.params.name] = 'left'))
    seen[req.params.name] = 'waiting'
    if (!req.query.silent) res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: one\\n\\n')
  } },
  { url: '/endless', type: 'application/octet-stream', body: function* () { for (seen.made = 0; ; seen.made++) yield Buffer.alloc(65536) } },
  { url: '/pipe', method: 'POST', response: (req, res) => void req.pipe(res) },
`,
  `import zlib from 'node:zlib'
  const seen = {}
  const packers = {
    gzip: ['gzip', zlib.gzipSync],
    br: ['br', zlib.brotliCompressSync],
    deflate: ['deflate', zlib.deflateSync],
    bare: ['deflate', zlib.deflateRawSync],
    twice: ['gzip, br', (text) => zlib.brotliCompressSync(zlib.gzipSync(text))],
    damaged: ['gzip', (text) => text],
  }`,
)

let root: string
let mocks: MockServer
let fetch: MockServer['fetch']

function start(): MockServer {
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root)
  try {
    return createMockServer({ log: 'silent' })
  } finally {
    cwd.mockRestore()
  }
}

beforeAll(() => {
  root = createFolder(currentHome, 'fetch')
  writeFiles(root, { 'package.json': '{ "type": "module" }', 'mock/all.mock.ts': mockList })
  mocks = start()
  fetch = mocks.fetch
})

afterAll(async () => {
  await mocks.close()
  removeFolder(root)
})

const json = async (...call: Parameters<typeof fetch>): Promise<any> => (await fetch(...call)).json()
const seen = (name: string) => expect.poll(async () => (await json('/seen'))[name])
const streamed = (body: ReadableStream): RequestInit => ({ method: 'POST', body, duplex: 'half' })
const failure = (cause: RegExp) => ({ name: 'TypeError', cause: { message: expect.stringMatching(cause) } })

describe('the request', () => {
  test.for([
    ['a path', '/echo?a=1'],
    ['a relative URL', 'echo?a=1#top'],
    ['an absolute URL', 'http://localhost/echo?a=1'],
    ['a URL object', new URL('http://localhost/echo?a=1')],
    ['a Request', new Request('http://localhost/echo?a=1')],
  ] as const)('may be %s', async ([, input]) => {
    const response = await fetch(input)
    expect([response.url, response.clone().url]).toEqual(Array(2).fill('http://localhost/echo?a=1'))
    expect(await response.json()).toMatchObject({ query: { a: '1' } })
  })

  test('has its host, its length and its Latin-1 bytes, and init wins', async () => {
    const request = new Request('http://shop.test:81/echo', {
      method: 'POST',
      body: 'é',
      headers: { a: 'é' },
    })
    expect(await json(request, { method: 'PUT' })).toMatchObject({
      method: 'PUT',
      body: 'é',
      headers: { host: 'shop.test:81', 'content-length': '2', a: 'é' },
    })
  })

  test("may come with a framework's context in place of an init", async () => {
    const request = new Request('http://localhost/echo', { method: 'POST', body: 'a' })
    expect(await json(request, { incoming: {}, outgoing: {} } as RequestInit)).toMatchObject({ body: 'a' })
  })

  test('is secure when its URL is https:, and refused when it is not HTTP', async () => {
    expect(await (await fetch('https://shop.test/secure')).text()).toBe('true')
    expect(await (await fetch('http://shop.test/secure')).text()).toBe('undefined')
    await expect(fetch('ftp://shop.test/echo')).rejects.toMatchObject(failure(/not ftp:/))
  })

  test('reaches the control API under any host, but not for a page on another origin', async () => {
    await fetch('/unknown')
    const url = 'https://shop.test/__mock/api/requests'
    expect((await json(url, { headers: { origin: 'https://shop.test' } })).at(-1)).toMatchObject({
      status: 404,
    })
    expect((await fetch(url, { headers: { origin: 'https://other.test' } })).status).toBe(403)
  })
})

describe('the response', () => {
  test('is a JSON 404 where no mock answers, or mocks are off', async () => {
    for (const server of [mocks, createMockServer({ enabled: false })]) {
      const response = await server.fetch('/unknown?a=1', { method: 'POST', body: 'x' })
      expect([response.status, await response.json()]).toEqual([
        404,
        { error: 'No mock answers POST /unknown.' },
      ])
      expect((await server.fetch('/unknown', { method: 'HEAD' })).body).toBeNull()
    }
  })

  test.for([201, 404, 999])("has a mock's own status %i and its text", async (status) => {
    const response = await fetch(`/status/${status}`)
    expect([response.status, response.statusText, await response.text()]).toEqual([
      status,
      'Très bien',
      'text',
    ])
  })

  test.for([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 205],
    ['GET', 304],
  ] as const)('to %s with %i has no body', async ([method, status]) => {
    expect(await fetch(`/status/${status}`, { method })).toMatchObject({ status, body: null })
  })

  test('keeps cookies apart, and has no header of a connection', async () => {
    const { headers } = await fetch('/cookies')
    expect(headers.getSetCookie().map((cookie) => cookie.split(';')[0])).toEqual(['a=1', 'b=2'])
    expect([headers.get('x-name'), headers.get('connection')]).toEqual(['café', null])
  })

  test.for(['gzip', 'br', 'deflate', 'bare', 'twice'])('is decompressed: %s', async (how) => {
    const response = await fetch(`/packed/${how}`)
    expect([await response.text(), response.headers.get('content-encoding')]).toEqual(['unpacked', null])
  })

  test('fails as a network would', async () => {
    await expect(fetch('/reset')).rejects.toMatchObject(failure(/ECONNRESET/))
    await expect(fetch('https://shop.test/reset')).rejects.toThrow(TypeError)
    await expect((await fetch('/truncate')).text()).rejects.toThrow(TypeError)
    await expect((await fetch('/packed/damaged')).text()).rejects.toThrow(TypeError)
  })
})

describe('a redirect', () => {
  const post = { method: 'POST', body: 'a' }

  test.for([
    [301, 'GET'],
    [302, 'GET'],
    [303, 'GET'],
    [307, 'POST'],
    [308, 'POST'],
  ] as const)('%i is followed with %s', async ([status, method]) => {
    const response = await fetch(new Request(`http://shop.test/to/${status}?url=/echo`, post))
    expect(response).toMatchObject({ redirected: true, url: 'http://shop.test/echo' })
    const echo: any = await response.json()
    expect([echo.method, echo.body === 'a']).toEqual([method, method === 'POST'])
  })

  test('is returned when manual, or to another origin', async () => {
    expect((await fetch('/to/302?url=/echo', { redirect: 'manual' })).status).toBe(302)
    const away = await fetch('/to/302?url=http://localhost:1/echo')
    expect([away.status, away.redirected, await away.text()]).toEqual([302, false, 'moved'])
  })

  test('fails when refused, endless, or in need of a spent stream', async () => {
    await expect(fetch('/to/302?url=/echo', { redirect: 'error' })).rejects.toMatchObject(failure(/'error'/))
    await expect(fetch('/to/302')).rejects.toMatchObject(failure(/more than 20/))
    await expect(fetch('/to/307?url=/echo', streamed(new Blob(['a']).stream()))).rejects.toMatchObject(
      failure(/twice/),
    )
  })
})

describe('streams', () => {
  test('a mock makes no more than is read', async () => {
    const reader = (await fetch('/endless')).body!.getReader()
    await reader.read()
    await sleep(200)
    expect((await json('/seen')).made).toBeLessThan(64)
    await reader.cancel()
  })

  test('reading an endless body leaves timers their turn', async () => {
    const { body } = await fetch('/endless', { signal: AbortSignal.timeout(200) })
    await expect(body!.pipeTo(new WritableStream())).rejects.toMatchObject({ name: 'TimeoutError' })
  })

  test('an upload arrives whole', async () => {
    const bytes = Buffer.alloc(3_000_000, 'abcdefg')
    const response = await fetch('/pipe', streamed(new Blob([bytes]).stream()))
    expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true)
  })

  test('an endless upload that no mock wants is cancelled', async () => {
    const cancel = vi.fn<() => void>()
    const body = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(65536)),
      cancel,
    })
    expect((await fetch('/unknown', streamed(body))).status).toBe(404)
    await expect.poll(() => cancel.mock.calls.length).toBe(1)
  })

  test('an upload that fails, or is shorter than it says, fails the call', async () => {
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('unreadable')) })
    await expect(fetch('/echo', streamed(broken))).rejects.toMatchObject(failure(/unreadable/))
    const short = { ...streamed(new Blob(['a']).stream()), headers: { 'content-length': '5' } }
    await expect(fetch('/echo', short)).rejects.toMatchObject(failure(/length/))
  })
})

describe('the mock sees its client leave', () => {
  test('when the body is cancelled', async () => {
    const reader = (await fetch('/open/cancelled')).body!.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('data: one\n\n')
    await reader.cancel()
    await seen('cancelled').toBe('left')
  })

  test('on an abort before the head', async () => {
    await expect(fetch('/echo', { signal: AbortSignal.abort('early') })).rejects.toBe('early')
    const controller = new AbortController()
    const call = fetch('/open/head?silent=1', { signal: controller.signal })
    await seen('head').toBe('waiting')
    controller.abort('enough')
    await expect(call).rejects.toBe('enough')
    await seen('head').toBe('left')
  })

  test('on an abort in the body, after a garbage collection too', async () => {
    const controller = new AbortController()
    const text = (
      await fetch(new Request('http://localhost/open/body', { signal: controller.signal }))
    ).text()
    await sleep(10)
    setFlagsFromString('--expose-gc')
    runInNewContext('gc')()
    controller.abort()
    await expect(text).rejects.toMatchObject({ name: 'AbortError' })
    await seen('body').toBe('left')
  })
})

test('under fake timers a server starts and answers, and a delay waits for them', async () => {
  vi.useFakeTimers()
  const server = start()
  onTestFinished(() => (vi.useRealTimers(), server.close()))
  expect(await (await server.fetch('/echo', { method: 'POST', body: 'a' })).json()).toMatchObject({
    body: 'a',
  })
  const late = server.fetch('/slow')
  await server.fetch('/seen')
  await vi.advanceTimersByTimeAsync(60_000)
  expect(await (await late).text()).toBe('late')
})

test('close() ends open calls, refuses new ones, and lets the process end', async () => {
  writeFiles(root, {
    'main.js': `import { createMockServer } from '@mockdock/core'
      const { fetch, close } = createMockServer({ log: 'silent' })
      const slow = fetch('/slow').catch((error) => error.name)
      const events = await fetch('/open/events')
      await fetch('/endless')
      await close()
      console.log(JSON.stringify([await slow, await events.text(), await fetch('/echo').catch((error) => error.cause.message)]))`,
  })
  const { exit, output } = await run({ args: ['main.js'], cwd: root })
  expect([exit, JSON.parse(output)]).toEqual([
    0,
    ['TypeError', 'data: one\n\n', 'The mock server is closed.'],
  ])
})
