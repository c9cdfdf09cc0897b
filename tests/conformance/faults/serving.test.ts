import { describe, expect, test } from 'vitest'
import { forEachTarget, mockFile, portable, useApp } from '../../harness/index.ts'

const file = 'mock/faults.mock.ts'

const faults = mockFile(
  `
  { url: '/api/healthy', body: 'healthy' },
  { url: '/api/body', body() { throw new Error('body broke') } },
  { url: '/api/async-body', async body() { await sleep(1); throw new Error('async-body broke') } },
  { url: '/api/validator', validator() { throw new Error('validator broke') } },
  { url: '/api/value', validator: { query: { a() { throw new Error('value broke') } } } },
  { url: '/api/status', status() { throw new Error('status broke') } },
  { url: '/api/headers', async headers() { throw new Error('headers broke') } },
  { url: '/api/cookies', async cookies() { throw new Error('cookies broke') } },
  { url: '/api/delay', delay() { throw new Error('delay broke') } },
  { url: '/api/response', response() { throw new Error('response broke') } },
  { url: '/api/async-response', async response() { await sleep(1); throw new Error('async-response broke') } },
  { url: '/api/next', response: (req, res, next) => next(new Error('next broke')) },
  { url: '/api/timer', response() { setTimeout(() => { throw new Error('timer broke') }) } },
  { url: '/api/helper', body: () => explode() },
  { url: '/api/string', body() { throw 'just a string' } },
  { url: '/api/null', body() { throw null } },
  { url: '/api/thrown-answer', body() { throw new Response('no', { status: 401 }) } },
  { url: '/api/circular', body() { const a = {}; a.a = a; return a } },
  { url: '/api/bad-status', status: () => 42 },
  { url: '/api/bad-header', headers: () => ({ 'X Bad': 'a' }) },
  { url: '/api/half-stream', body: () => streamOf(async function* () { yield 'a'; await sleep(20); throw new Error('half-stream broke') }()) },
  { url: '/api/half-response', async response(req, res) { res.write('a'); await sleep(20); throw new Error('half-response broke') } },
  { url: '/api/later/timer', body() { setTimeout(() => { throw new Error('later timer broke') }); return 'sent' } },
  { url: '/api/later/rejection', body() { Promise.reject(new Error('later rejection broke')); return 'sent' } },
  { url: '/api/endless', body: () => (endless = endlessStream()) },
  { url: '/api/endless/destroyed', body: () => endless.destroyed },
  { url: '/ws/setup', ws: true, setup() { throw new Error('setup broke') } },
  { url: '/ws/connection', ws: true, setup: (wss) => wss.on('connection', () => { throw new Error('connection broke') }) },
  {
    url: '/ws/listeners',
    ws: true,
    setup: (wss) => wss.on('connection', (socket) => {
      socket.on('message', (data) => { if (String(data) === 'sync') throw new Error('sync listener broke') })
      socket.on('message', async (data) => { if (String(data) === 'async') throw new Error('rejecting listener broke') })
      socket.on('message', (data) => { if (String(data) === 'ping') socket.send('pong') })
    }),
  },
`,
  `import { setTimeout as sleep } from 'node:timers/promises'
  import { endlessStream, streamOf } from 'portable'
  import { explode } from './explode'
  interface TakesUpLines {
    thatCompilingRemoves: true
  }
  let endless`,
)

const nodeFile = 'mock/node.mock.ts'

const nodeFaults = mockFile(
  `
  { url: '/api/missing-file', body: () => createReadStream('no-such-file.bin') },
  { url: '/api/exit', body() { process.exit(3) } },
`,
  `import { createReadStream } from 'node:fs'`,
)

forEachTarget('faults while serving', (target) => {
  const app = useApp(target, {
    needNode: [nodeFile],
    files: {
      ...portable,
      [file]: faults,
      [nodeFile]: nodeFaults,
      'mock/explode.ts': `// A helper.\n\nexport function explode(): never {\n  throw new Error('helper broke')\n}`,
    },
  })

  /** Waits for `message` to be logged with the line that holds `source`, then checks that the server lives. */
  async function expectLogged(message: string, source = `'${message}'`, inFile = file) {
    await app.log.waitFor('[mockdock]', message, app.placeOf(inFile, source))
    expect(await app.mocked('/api/healthy')).toBe('healthy')
  }

  const throwers =
    'body async-body validator value status headers cookies delay response async-response next timer'

  test.for(throwers.split(' '))('a throw in %s is a 500, logged with its line', async (name) => {
    const reply = await app.get(`/api/${name}?a=1`)
    expect(reply).toMatchObject({ status: 500, json: { error: expect.stringContaining(`${name} broke`) } })
    await expectLogged(`${name} broke`)
  })

  test('a throw in a helper is logged with the line of the helper', async () => {
    expect((await app.get('/api/helper')).status).toBe(500)
    await expectLogged('helper broke', 'throw', 'mock/explode.ts')
  })

  test.for([
    ['string', /just a string/],
    ['null', /null/],
    ['thrown-answer', /Response was thrown\. Return it/],
    ['missing-file', /no-such-file\.bin/, nodeFile],
    ['circular', /circular/i],
    ['bad-status', /42/],
    ['bad-header', /x bad/i],
    ['exit', /process\.exit/, nodeFile],
  ] as const)('%s is a 500, logged with the file', async ([name, message, inFile = file]) => {
    const reply = await app.get(`/api/${name}`)
    expect(reply).toMatchObject({ status: 500, json: { error: expect.stringMatching(message) } })
    await app.log.waitFor('[mockdock]', message, new RegExp(`${inFile}:\\d+`))
  })

  test.for(['half-stream', 'half-response'])(
    '%s is cut off rather than ended or left hanging',
    async (name) => {
      await expect(app.get(`/api/${name}`)).rejects.toThrow(/aborted|hang up/)
      await expectLogged(`${name} broke`)
    },
  )

  test.for(['timer', 'rejection'])('a stray %s after the answer is logged', async (name) => {
    expect(await app.mocked(`/api/later/${name}`)).toBe('sent')
    await expectLogged(`later ${name} broke`)
  })

  test('a stream is destroyed when its client leaves', async () => {
    ;(await app.open('/api/endless')).destroy()
    await expect.poll(() => app.mocked('/api/endless/destroyed')).toBe('true')
  })

  describe('in a WebSocket mock', () => {
    test.for(['setup', 'connection'])('a throw in %s is logged', async (name) => {
      // The upgrade may be refused or the socket closed, as long as it is not left hanging.
      await app.connect(`/ws/${name}`).catch((error: Error) => expect(error.message).not.toMatch(/timed out/))
      await expectLogged(`${name} broke`)
    })

    test('a listener that throws or rejects is logged, and the socket lives', async () => {
      // A page's code is minified, so a throw is placed at its mock.
      const source = target.name === 'browser' ? '/ws/listeners' : undefined
      const socket = await app.connect('/ws/listeners')
      socket.send('sync')
      await expectLogged('sync listener broke', source)
      socket.send('async')
      await expectLogged('rejecting listener broke', source)
      expect(await socket.ask('ping')).toBe('pong')
    })
  })
})
