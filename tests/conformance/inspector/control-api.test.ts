import { createMockClient } from '@mockdock/core/client'
import { describe, expect, test } from 'vitest'
import { forEachTarget, mockFile } from '../../harness/index.ts'
import { pages, TOKEN, useControlledApp } from './controlled-app.ts'

forEachTarget('control API', (target) => {
  const { app, auth, api, urls } = useControlledApp(target)

  describe('mocks', () => {
    test('are listed with their hits, each under an id of its own', async () => {
      await app.get('/api/users')
      await app.get('/api/users')
      const mocks = await api.get('mocks')
      const file = 'mock/main.mock.ts'
      const id = expect.stringMatching(/^[\w-]+$/)
      expect(mocks[0]).toEqual({
        id,
        url: '/api/users',
        method: ['GET'],
        scene: [],
        file,
        enabled: true,
        hits: 2,
        source: 'code',
        conditions: [],
      })
      expect(mocks).toContainEqual(expect.objectContaining({ url: '/api/audit', scene: ['admin'], hits: 0 }))
      expect(mocks).toContainEqual(expect.objectContaining({ url: '/api/off', enabled: false }))
      expect(new Set(mocks.map((mock: any) => mock.id)).size).toBe(mocks.length)
      expect(await api.get('hits')).toEqual({ [mocks[0].id]: 2 })
      expect((await api.get(`mocks/${mocks[0].id}`)).place).toMatch(app.placeOf(file, `'/api/users'`))
    })

    test.for([
      ['/api/users', { status: 500 }, 500, '["Ada"]'],
      ['/api/users', { body: { a: 1 } }, 200, '{"a":1}'],
      ['/api/users', { body: null }, 200, 'null'],
      ['/api/users', { status: 404, body: [] }, 404, '[]'],
      ['/api/off', { enabled: true }, 200, 'on'],
      ['/api/fetched', { status: 201 }, 201, 'fetched'],
      ['/api/fetched', { status: 500 }, 500, ''],
      ['/api/flaky', { status: 200 }, 200, 'fine'],
      ['/api/hex', { status: 500 }, 500, ''],
      ['/api/notes', { status: 201 }, 201, '[{"id":1}]'],
      ['/api/notes', { status: 500 }, 500, ''],
    ] as const)('%s with the override %j answers %i', async ([url, override, status, text]) => {
      expect((await api.override(url, override)).override).toEqual(override)
      expect(await app.get(url)).toMatchObject({ status, text })
    })

    test('a write that is forced to fail does not happen', async () => {
      const { id } = await api.mock('/api/notes', 'POST')
      await api.json('PUT', `mocks/${id}/override`, { status: 503 })
      expect((await app.post('/api/notes', { json: {} })).status).toBe(503)
      expect((await app.get('/api/notes')).json).toEqual([{ id: 1 }])
    })

    test('a read that is forced to fail runs no code', async () => {
      const before = (await app.get('/api/count')).json
      const { id } = await api.override('/api/count', { status: 503 })
      expect((await app.get('/api/count')).status).toBe(503)
      await api.json('DELETE', `mocks/${id}/override`)
      expect((await app.get('/api/count')).json).toBe(before + 1)
    })

    test('a WebSocket mock can be switched off', async () => {
      const { id } = await api.override('/api/socket', { enabled: false })
      await app.connect('/api/socket').catch(() => {})
      expect(await api.get('hits')).toEqual({})
      await api.json('DELETE', `mocks/${id}/override`)
      await app.connect('/api/socket')
      expect(await api.get('hits')).toEqual({ [id]: 1 })
    })

    test('a forced delay holds the answer back', async () => {
      await api.override('/api/users', { delay: 600_000 })
      const leave = new AbortController()
      const held = app.request('/api/users', { signal: leave.signal }).catch(() => 'left')
      await expect.poll(urls).toEqual(['/api/users'])
      expect(await api.last()).toMatchObject({ status: null, duration: null })
      leave.abort()
      expect(await held).toBe('left')
    })

    test('an override replaces the one before, and DELETE takes it away', async () => {
      await api.override('/api/users', { status: 500 })
      const { id, enabled } = await api.override('/api/users', { enabled: false })
      expect([enabled, await app.mocked('/api/users')]).toEqual([false, undefined])
      expect(await api.json('DELETE', `mocks/${id}/override`)).not.toHaveProperty('override')
      expect(await app.get('/api/users')).toMatchObject({ status: 200, json: ['Ada'] })
    })

    test.for([
      [{ status: 99 }, /status 99.*200 to 999/],
      [{ status: '500' }, /status "500"/],
      [{ delay: -1 }, /delay -1/],
      [{ enabled: 'no' }, /enabled "no"/],
      [{ staus: 500 }, /Did you mean "status"/],
      [[], /must be an object/],
    ] as const)('the override %j is refused, and the one before stays', async ([override, message]) => {
      const { id } = await api.override('/api/users', { status: 418 })
      const reply = await api.call('PUT', `mocks/${id}/override`, override)
      expect([reply.status, reply.json.error]).toEqual([400, expect.stringMatching(message)])
      expect((await app.get('/api/users')).status).toBe(418)
    })

    test.for([
      ['DELETE', 'mocks/nope/override', 404, /no mock with the id "nope"/],
      ['GET', 'requests/0', 404, /not in the journal/],
      ['DELETE', 'state/%', 404, /no state with the key "%"/],
      ['GET', 'constructor', 404, /There are: mocks/],
      ['GET', 'reset', 405, /takes POST/],
      ['POST', 'events', 405, /takes GET/],
      ['PUT', 'scenes', 400, /must be an object/],
    ] as const)('%s %s is a %i that says why', async ([method, route, status, message]) => {
      const reply = await api.call(method, route)
      expect([reply.status, reply.json.error]).toEqual([status, expect.stringMatching(message)])
    })
  })

  test('scenes switch for the whole server, and X-Mock-Scene still wins', async () => {
    const available = ['admin', 'night']
    expect(await api.get('scenes')).toEqual({ active: ['start'], available })
    expect(await api.json('PUT', 'scenes', { active: ['admin'] })).toEqual({ active: ['admin'], available })
    expect((await app.get('/api/me')).text).toBe('admin')
    expect((await app.get('/api/me', { 'x-mock-scene': 'night' })).text).toBe('night')
    for (const bad of [{}, { active: [1] }]) expect((await api.call('PUT', 'scenes', bad)).status).toBe(400)
    await api.json('PUT', 'scenes', { active: [] })
    expect((await app.get('/api/me')).text).toBe('guest')
  })

  test('reset returns state, sequences, caches, overrides, scenes, hits and the journal to their start', async () => {
    const play = async () => [
      (await app.get('/api/count')).text,
      (await app.get('/api/job')).text,
      (await app.post('/api/notes', { json: {} })).json.id,
      (await app.get('/api/users')).status,
      (await app.get('/api/me')).text,
    ]
    const cached = (await app.get('/api/cached')).text
    expect(await play()).toEqual(['1', 'first', 2, 200, 'guest'])
    await api.override('/api/users', { status: 500 })
    await api.json('PUT', 'scenes', { active: ['admin'] })
    expect(await play()).toEqual(['2', 'second', 3, 500, 'admin'])
    expect((await app.get('/api/cached')).text).toBe(cached)

    await api.json('POST', 'reset')
    expect([await urls(), await api.get('hits'), (await api.get('scenes')).active]).toEqual([
      [],
      {},
      ['start'],
    ])
    expect(await play()).toEqual(['1', 'first', 2, 200, 'guest'])
    expect((await app.get('/api/cached')).text).not.toBe(cached)
  })

  test('state is shown, and one key can be reset', async () => {
    await app.get('/api/count')
    await app.post('/api/notes', { json: {} })
    expect(await api.get('state')).toContainEqual(expect.objectContaining({ key: 'count', preview: '1' }))
    const notes = (await api.get('state')).find(({ kind }: any) => kind === 'resource')
    expect(notes.length).toBe(2)
    await api.json('DELETE', `state/${encodeURIComponent(notes.key)}`)
    expect([(await app.get('/api/notes')).json, (await app.get('/api/count')).json]).toEqual([[{ id: 1 }], 2])
  })

  test('events name what has changed', async () => {
    const stream = await app.open('/__mock/api/events', { headers: { ...auth, 'accept-encoding': 'gzip' } })
    let text = ''
    stream.on('data', (chunk) => (text += chunk))
    expect(stream.headers['content-type']).toMatch(/^text\/event-stream/)
    await app.get('/api/users')
    await expect.poll(() => text).toMatch(/event: change\ndata: .*"requests"/)
    await api.json('PUT', 'scenes', { active: [] })
    await expect.poll(() => text).toMatch(/data: .*"scenes"/)
    stream.destroy()
  })

  describe('the typed client', () => {
    const connect = () => createMockClient(app.url, target.isDeployed ? { token: TOKEN } : {})

    test('drives every route', async () => {
      const client = connect()
      const [users] = await client.mocks()
      await client.override(users!.id, { status: 500 })
      await client.setScenes(['admin'])
      await client.override({ url: '/api/me', scene: 'admin' }, { body: 'forced' })
      expect([(await app.get('/api/users')).status, (await app.get('/api/me')).text]).toEqual([500, 'forced'])
      expect(await client.requests({ method: 'GET', path: '/api/users' })).toMatchObject([{ status: 500 }])
      await client.clearOverride({ url: '/api/users', method: 'get' })
      expect((await app.get('/api/users')).status).toBe(200)
      await client.clearRequests()
      expect(await client.requests()).toEqual([])
      await client.reset()
      expect((await client.scenes()).active).toEqual(['start'])
    })

    test('rejects with the reason', async () => {
      await expect(connect().override('nope', {})).rejects.toThrow(/404: There is no mock with the id/)
      await expect(connect().override({ url: '/api/search' }, {})).rejects.toThrow(/fits 2 mocks/)
      await expect(connect().override({ url: '/api/users/7' }, {})).rejects.toThrow(/fits 0 mocks/)
    })
  })

  test.skipIf(target.isDeployed)('the URL is printed at start, once', async () => {
    const line = await app.log.waitFor('Inspector:')
    expect(line).toMatch(new RegExp(`http://(localhost|127\\.0\\.0\\.1):${app.port}/__mock/$`))
    expect(app.log.text.match(/Inspector:/g)).toHaveLength(1)
  })

  test.skipIf(target.isDeployed)(
    'ids, overrides and hits stay with their mocks through an edit',
    async () => {
      const listed = async () => (await api.get('mocks')).filter(({ file }: any) => file.includes('pages'))
      const [one, two, lone] = await listed()
      await api.json('PUT', `mocks/${one.id}/override`, { status: 500 })
      await app.get('/api/pages?page=2')
      app.write({
        'mock/pages.mock.ts': mockFile(
          `{ url: '/api/lone', validator: { query: { b: 2 } } }, ${pages(3, 2, 1)}`,
        ),
      })
      await expect
        .poll(listed)
        .toMatchObject([{ id: lone.id }, { hits: 0 }, { id: two.id, hits: 1 }, { id: one.id }])
      expect(await app.get('/api/pages?page=1')).toMatchObject({ status: 500, text: 'page 1' })
      expect((await app.get('/api/pages?page=3')).status).toBe(200)
    },
  )

  test('ids survive a restart, which an open page does not hold up; overrides do not', async () => {
    const ids = async () => (await api.get('mocks')).map(({ id }: any) => id)
    const before = await ids()
    await api.override('/api/users', { status: 500 })
    ;(await app.open('/__mock/api/events', { headers: auth })).on('error', () => {}).resume()
    await app.stop()
    await expect(createMockClient(app.url).mocks()).rejects.toThrow(/got no answer/)
    await app.restart()
    expect(await ids()).toEqual(before)
    expect((await app.get('/api/users')).status).toBe(200)
  })

  test.skipIf(target.isDeployed)('a load error is listed until it is mended', async () => {
    const errors = async () => (await api.get('problems')).filter(({ level }: any) => level === 'error')
    app.write({ 'mock/broken.mock.ts': 'export default {' })
    await app.log.waitFor('broken.mock.ts')
    await expect.poll(errors).toMatchObject([{ file: 'mock/broken.mock.ts' }])
    app.remove('mock/broken.mock.ts')
    await expect.poll(errors).toEqual([])
  })
})
