import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forOneDevServer, mockFile, startApp, typed } from '../../harness/index.ts'
import { useStagedApp } from '../../harness/staging.ts'

const image = Buffer.from([0x89, 0x50, 0, 0xff])
const large = JSON.stringify(Array.from({ length: 20_000 }, (_, id) => ({ id })))

forOneDevServer('the exported HAR file', (target) => {
  const { app, staging } = useStagedApp(target, {
    files: {
      'mock/a.mock.ts': mockFile(`
        { url: '/api/login', method: 'POST', cookies: { sid: 's3cret' }, body: { token: 's3cret', name: 'Ada' } },
        { url: '/api/socket', ws: true, setup: (wss) => wss.on('connection', (ws) => ws.send('hello')) }`),
    },
  })
  const api = new Control(app)

  test('holds no credential', async () => {
    const headers = { authorization: 'Bearer s3cret', cookie: 'sid=s3cret', 'x-api-key': 's3cret' }
    await app.post('/api/login?access_token=s3cret', { headers, json: { user: 'ada', password: 's3cret' } })
    const { text, json } = await api.call('GET', 'har')
    expect(text).not.toContain('s3cret')
    expect(JSON.parse(json.log.entries[0].request.postData.text).user).toBe('ada')
  })

  test('holds the requests that are asked for', async () => {
    await api.json('POST', 'reset')
    for (const path of ['/api/one', '/api/two', '/api/three']) await app.get(path)
    const [one, , three] = await api.get('requests')
    const urls = async (query: string) =>
      (await api.get(`har?${query}`)).log.entries.map(({ request }: any) => request.url)
    expect(await urls(`ids=${one.id},${three.id}`)).toEqual([`${app.url}/api/one`, `${app.url}/api/three`])
    expect(await urls('path=/api/two')).toEqual([`${app.url}/api/two`])
  })

  test('is replayed by another server', async () => {
    await api.json('POST', 'reset')
    staging.answer('/api/image', { headers: { 'content-type': 'image/png' }, body: image })
    staging.answer('/api/large', {
      status: 201,
      headers: { 'content-type': 'application/json' },
      body: large,
    })
    for (const path of ['/api/image', '/api/large?page=2']) await app.get(path)
    await app.post('/api/login?access_token=one', { json: { user: 'ada', password: 'one' } })
    const form = (token: string) => typed('application/x-www-form-urlencoded', `a=1&_csrf=${token}`)
    const posted = await app.post('/api/form', form('one'))
    await (await app.connect('/api/socket')).next()

    const files = { 'mock/.recordings/seen.har': (await api.call('GET', 'har')).text }
    const other = await startApp(target, { files, options: { replay: true } })
    expect((await other.get('/api/image')).bytes).toEqual(image)
    expect(await other.get('/api/large?page=2')).toMatchObject({ status: 201, text: large })
    expect(await other.mocked('/api/form', { method: 'POST', ...form('two') })).toBe(posted.text)
    const login = await other.post('/api/login?access_token=two', { json: { user: 'ada', password: 'two' } })
    expect(login.json).toMatchObject({ name: 'Ada' })
  })
})
