import { createMockClient } from '@mockdock/core/client'
import { expect, test } from 'vitest'
import {
  forEachProxyingTarget,
  forOneDevServer,
  forTarget,
  mockFile,
  startApp,
  useApp,
} from '../../harness/index.ts'
import { recordingsOf, useStagedApp } from '../../harness/staging.ts'

const inside = (id: string) => ({ 'x-mock-sandbox': id })
const counter = (name: string, version: number, preamble = '') => ({
  [`mock/${name}.mock.ts`]: mockFile(
    `{ url: '/api/${name}', body: () => 'v${version} ' + ++n }, { url: '/api/${name}/v${version}', body: 'here' }`,
    `let n = 0; ${preamble}`,
  ),
})
const greeter = (version: number) => ({
  'mock/greet.mock.ts': mockFile(
    `{ url: '/greet', ws: true, setup: (wss) => wss.on('connection', (s) => s.send('v${version}')) }`,
  ),
})

forOneDevServer('the files of a sandbox', (target) => {
  const app = useApp(target, {
    files: {
      ...counter('edited', 1),
      ...counter('bystander', 1),
      ...counter('broken', 1),
      ...counter('removed', 1),
      ...counter('lazy', 1, `console.log('lazy has run')`),
      ...counter('once', 1, `if (globalThis.hasRun) throw new Error('only once'); globalThis.hasRun = true`),
      ...counter(
        'timer',
        1,
        `setInterval(() => (globalThis.beats = (globalThis.beats ?? new Set()).add(me)), 5); const me = {}`,
      ),
      ...greeter(1),
      'mock/beats.mock.ts': mockFile(
        `{ url: '/api/beats', body: async () => { globalThis.beats?.clear(); await new Promise((done) => setTimeout(done, 50)); return globalThis.beats.size } }`,
      ),
      'mock/word.ts': `export default 'old'`,
      'mock/late.ts': `export default 'old'`,
      'mock/words.mock.ts': mockFile(
        `{ url: '/api/word', body: word }, { url: '/api/late', body: async () => (await import('./late')).default }`,
        `import word from './word'`,
      ),
    },
  })
  const ask = (path: string, id = 'a') => app.mocked(path, { headers: inside(id) })

  test('run only when it first needs them', async () => {
    const runs = () => app.log.text.split('lazy has run').length - 1
    await ask('/api/bystander', 'idle')
    await app.request('/api/lazy', { method: 'DELETE', headers: inside('idle') })
    await ask('/api/lazy', 'busy')
    await ask('/api/lazy', 'busy')
    await app.log.waitFor('GET /api/lazy 200')
    await app.log.waitFor('GET /api/lazy 200')
    expect(runs()).toBe(2)
  })

  test('follow an edit, which leaves the other files as they are', async () => {
    expect([await ask('/api/edited'), await ask('/api/bystander')]).toEqual(['v1 1', 'v1 1'])
    app.write(counter('edited', 2))
    await app.log.waitFor('Updated mock/edited.mock.ts')
    expect([await ask('/api/edited/v2'), await ask('/api/edited/v1')]).toEqual(['here', undefined])
    expect([await ask('/api/edited'), await ask('/api/bystander')]).toEqual(['v2 1', 'v1 2'])
  })

  test.for(['late', 'word'])('follow an edit of the import %s.ts', async (name) => {
    expect(await ask(`/api/${name}`)).toBe('old')
    app.write({ [`mock/${name}.ts`]: `export default 'new'` })
    await expect.poll(() => ask(`/api/${name}`)).toBe('new')
  })

  test('follow a removal, and a return', async () => {
    expect(await ask('/api/removed')).toBe('v1 1')
    app.remove('mock/removed.mock.ts')
    await expect.poll(() => ask('/api/removed')).toBeUndefined()
    app.write(counter('removed', 2))
    await expect.poll(() => ask('/api/removed')).toBe('v2 1')
  })

  test('follow an edit with an open socket', async () => {
    const socket = await app.connect('/greet', { headers: inside('a') })
    expect(await socket.next()).toBe('v1')
    app.write(greeter(2))
    expect(await socket.next()).toBe('v2')
  })

  test('keep to the last good version after a bad edit, in a new sandbox too', async () => {
    expect(await ask('/api/broken')).toBe('v1 1')
    app.write(counter('broken', 2, `throw new Error('half typed')`))
    await app.log.waitFor('half typed')
    expect([await ask('/api/broken'), await ask('/api/broken', 'new')]).toEqual(['v1 2', 'v1 1'])
  })

  test('fail with their line, rather than answer from the shared instance', async () => {
    const { status, json } = await app.get('/api/once', inside('a'))
    expect(status).toBe(500)
    expect(json.error).toMatch(/once\.mock\.ts:2:\d+: only once/)
    await app.log.waitFor('only once')
  })

  test('lose their timers with a reset or a drop', async () => {
    const client = createMockClient(app.url, { sandbox: 'timed' })
    for (const end of [() => client.reset(), () => client.dropSandbox('timed')]) {
      await ask('/api/timer', 'timed')
      await expect.poll(() => app.mocked('/api/beats')).toBe('2')
      await end()
      await expect.poll(() => app.mocked('/api/beats')).toBe('1')
    }
  })
})

forOneDevServer('the limits of sandboxes', (target) => {
  const files = { ...counter('n', 1), ...greeter(1) }

  test('a malformed id, or one too many, is refused with the reason', async () => {
    const app = await startApp(target, { files, options: { sandboxes: { max: 1 } } })
    for (const id of ['', 'a b', '../x', '..', 'a'.repeat(129), 'a, b']) {
      const { status, json } = await app.get('/api/n', inside(id))
      expect([status, json.error], id).toEqual([400, expect.stringContaining('malformed')])
      await app.log.waitFor('malformed')
    }
    expect(await app.mocked('/api/n', { headers: inside('one') })).toBe('v1 1')
    const refused = await app.get('/api/n', inside('two'))
    expect([refused.status, refused.json.error]).toEqual([429, expect.stringContaining('sandboxes.max')])
    await expect(app.connect('/greet', { headers: inside('two') })).rejects.toThrow('429')
    await app.log.waitFor('no room')
    await app.log.waitFor('no room')
    await createMockClient(app.url, { sandbox: 'two' }).dropSandbox('one')
    expect(await app.mocked('/api/n', { headers: inside('two') })).toBe('v1 1')
  })

  test('an idle one is dropped, but not one with an open socket', async () => {
    const app = await startApp(target, { files, options: { sandboxes: { idleSeconds: 0.2 } } })
    const ids = async () => (await createMockClient(app.url).sandboxes()).map(({ id }) => id)
    const socket = await app.connect('/greet', { headers: inside('connected') })
    await app.get('/api/n', inside('idle'))
    await app.log.waitFor('Dropped the sandbox "idle"')
    expect(await ids()).toEqual(['connected'])
    socket.close()
    await expect.poll(ids).toEqual([])
  })
})

forTarget('built', 'a built folder', (target) => {
  test('has no sandboxes unless the option is set, and refuses each request that names one', async () => {
    const app = await startApp(target, {
      files: {
        ...counter('n', 1),
        'mock/more.mock.ts': mockFile(
          `{ url: '/any/*rest', body: 'any' }, { url: '/ws', ws: true, setup() {} }`,
        ),
      },
      options: { build: { log: 'warn' } },
      env: { MOCK_ADMIN_TOKEN: 'secret' },
    })
    const refusal = { status: 409, json: { error: expect.stringContaining('sandboxes: true') } }
    for (const headers of [inside('a'), { cookie: 'a=1; mockdock-sandbox=b' }]) {
      for (const path of ['/api/n', '/any/thing']) expect(await app.get(path, headers)).toMatchObject(refusal)
      await expect(app.connect('/ws', { headers })).rejects.toThrow('409')
      expect((await app.get('/page', headers)).status).toBe(404)
      await expect(app.connect('/other', { headers })).rejects.toThrow('404')
    }
    expect(await app.mocked('/api/n', { headers: { cookie: 'mockdock-sandbox=' } })).toBe('v1 1')
    await app.log.waitFor('sandboxes: true')
    await expect(createMockClient(app.url, { token: 'secret', sandbox: 'a' }).reset()).rejects.toThrow(
      'they are off',
    )
  })
})

forEachProxyingTarget('the marks of a sandbox', (target) => {
  const { app, staging } = useStagedApp(target, { options: { record: true, replay: false } })

  test.for([
    [inside('hidden-id'), undefined],
    [{ cookie: 'mockdock-sandbox=hidden-id' }, undefined],
    [{ cookie: 'a=1; mockdock-sandbox=hidden-id; b=2' }, 'a=1; b=2'],
    [
      { cookie: 'mockdock-sandbox=other; my-mockdock-sandbox=1', ...inside('hidden-id') },
      'my-mockdock-sandbox=1',
    ],
  ] as const)('reach no backend and no recording: %j', async ([headers, cookie]) => {
    let seen: Record<string, unknown> = {}
    staging.answer('/api/real', (res) => {
      seen = res.req.headers
      res.end('real')
    })
    expect((await app.get('/api/real', headers)).text).toBe('real')
    expect([seen['x-mock-sandbox'], seen.cookie]).toEqual([undefined, cookie])
    await expect.poll(() => recordingsOf(app, '/api/real')).toHaveLength(1)
    expect(JSON.stringify(recordingsOf(app, '/api/real'))).not.toContain('sandbox')
  })
})
