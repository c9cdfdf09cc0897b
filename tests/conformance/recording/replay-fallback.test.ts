import { once } from 'node:events'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { forEachProxyingTarget, forOneDevServer } from '../../harness/index.ts'
import { type Answer, recordingsOf, useStagedApp } from '../../harness/staging.ts'

const OVER_LIMIT = Buffer.alloc(10 * 1024 * 1024 + 1, 'x')
const unfit: Record<string, Answer> = {
  'a 304': { status: 304 },
  'a 206': { status: 206, headers: { 'content-range': 'bytes 0-1/9' }, body: 'pa' },
  'an event stream': { headers: { 'content-type': 'text/event-stream' }, body: 'data: 1\n\n' },
  'a body over 10 MB': { body: OVER_LIMIT },
  'a body that unpacks to over 10 MB': {
    headers: { 'content-encoding': 'gzip' },
    body: gzipSync(OVER_LIMIT),
  },
  'damaged gzip': { headers: { 'content-encoding': 'gzip' }, body: 'not gzip' },
}

forEachProxyingTarget("replay: 'fallback', the default while recording", (target) => {
  const { app, staging } = useStagedApp(target, { options: { record: true } })
  const good = { headers: { 'content-type': 'text/plain', 'set-cookie': ['a=1', 'b=2'] }, body: 'good' }
  const replayed = {
    status: 200,
    statusText: 'OK',
    text: 'good',
    headers: good.headers,
    mock: expect.stringMatching(/^replayed/),
  }
  const storedText = (path: string) => recordingsOf(app, path).map(({ response }) => response.text)
  let count = 0

  async function recordedPath() {
    const path = `/api/${++count}`
    staging.answer(path, good)
    await app.get(path)
    return path
  }

  test('asks the backend first, and keeps its latest answer', async () => {
    const path = await recordedPath()
    staging.answer(path, { status: 500, body: 'newer' })
    expect(await app.get(path)).toMatchObject({ status: 500, text: 'newer', mock: undefined })
    expect(storedText(path)).toEqual(['newer'])
  })

  test('an unchanged answer leaves the file as it is', async () => {
    const path = await recordedPath()
    const before = recordingsOf(app, path)
    staging.answer(path, {
      ...good,
      headers: { 'x-request-id': '2', date: new Date(0).toUTCString(), ...good.headers },
    })
    await app.get(path)
    expect(before).toHaveLength(1)
    expect(recordingsOf(app, path)).toEqual(before)
  })

  test.for([502, 503, 504])('replays in place of a %i, of which nothing is left', async (status) => {
    const path = await recordedPath()
    const headers = { 'retry-after': '5', 'content-encoding': 'gzip', 'set-cookie': 'down=1' }
    staging.answer(path, { status, headers, body: gzipSync('down'.repeat(5000)) })
    const reply = await app.get(path)
    expect(reply).toMatchObject(replayed)
    expect(reply.headers).not.toHaveProperty('retry-after')
    expect(reply.headers).not.toHaveProperty('content-encoding')
    expect(storedText(path)).toEqual(['good'])
  })

  test("the browser's copy counts only once it is recorded", async () => {
    staging.answer('/api/cached', (res) =>
      res.writeHead(res.req.headers['if-none-match'] ? 304 : 200, { etag: '"1"' }).end('whole'),
    )
    const ask = async () => (await app.get('/api/cached', { 'if-none-match': '"1"' })).status
    expect([await ask(), await ask()]).toEqual([200, 304])
    expect(storedText('/api/cached')).toEqual(['whole'])
  })

  test('a 503 with no recording reaches the client', async () => {
    staging.answer('/api/down', { status: 503, body: 'down' })
    expect(await app.get('/api/down')).toMatchObject({ status: 503, text: 'down', mock: undefined })
  })

  test("replays when the backend is gone, and never records the proxy's error page", async () => {
    const path = await recordedPath()
    await app.post(path, { json: { a: 1 } })
    await staging.whileDown(async () => {
      expect(await app.get(path)).toMatchObject(replayed)
      expect(await app.get(path, { accept: 'text/html', 'accept-encoding': 'gzip' })).toMatchObject(replayed)
      expect(await app.post(path, { json: { a: 1 } })).toMatchObject(replayed)
      expect((await app.get('/api/never-seen')).status).toBeGreaterThanOrEqual(500)
    })
    expect(storedText(path)).toEqual(['good', 'good'])
    expect(storedText('/api/never-seen')).toEqual([])
  })

  test('replays when the backend hangs up without a word', async () => {
    const path = await recordedPath()
    staging.answer(path, (res) => res.destroy())
    expect(await app.get(path)).toMatchObject(replayed)
  })

  test.for(Object.keys(unfit))('%s is passed on, and does not replace the recording', async (kind) => {
    const path = await recordedPath()
    const { status = 200, body = '' } = unfit[kind]!
    staging.answer(path, unfit[kind]!)
    const reply = await app.get(path)
    expect(reply.status).toBe(status)
    expect(reply.bytes.equals(Buffer.from(body))).toBe(true)
    await app.log.waitFor(`${path} was not recorded`)
    expect(storedText(path)).toEqual(['good'])
  })

  test.for(['backend', 'client'])('a response that the %s cuts off does not replace it', async (side) => {
    const path = await recordedPath()
    let cutOff!: () => void
    staging.answer(path, (res) => {
      res.write('{"line":1}\n')
      cutOff = () => res.destroy()
    })
    const response = await app.open(path)
    await once(
      response.on('error', () => {}),
      'data',
    )
    if (side === 'client') response.destroy()
    cutOff()
    await app.log.waitFor(`${path} was not recorded`, 'cut off')
    response.destroy()
    expect(storedText(path)).toEqual(['good'])
  })
})

forOneDevServer('a recorded refusal', (target) => {
  const { app, staging } = useStagedApp(target, { options: { record: true, replay: true } })

  test.for([401, 403])('a %i does not lock out the right password', async (status) => {
    const path = `/api/login/${status}`
    const logIn = (password: string) => app.post(path, { json: { user: 'ada', password } })
    const replayed = expect.stringMatching(/^replayed/)
    staging.answer(path, { status, body: 'refused' })
    await logIn('mistyped')
    await staging.whileDown(async () => {
      expect(await logIn('mistyped')).toMatchObject({ status, text: 'refused', mock: replayed })
    })

    staging.answer(path, { body: 'welcome' })
    expect(await logIn('right')).toMatchObject({ status: 200, text: 'welcome', mock: undefined })
    expect(await logIn('right')).toMatchObject({ status: 200, text: 'welcome', mock: replayed })
  })

  test('a recorded token is fetched anew, since its stand-in would not open the backend', async () => {
    staging.answer('/api/token', { body: '{"token":"s3cret"}' })
    await app.post('/api/token')
    expect(await app.post('/api/token')).toMatchObject({ text: '{"token":"s3cret"}', mock: undefined })
  })
})
