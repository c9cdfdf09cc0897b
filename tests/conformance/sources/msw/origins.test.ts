import { expect, test } from 'vitest'
import { createProject, forSourceAndBuilt, forTarget, mockdock, useApp } from '../../../harness/index.ts'

const msw = (list: string): string => `import { graphql, http, HttpResponse, ws } from 'msw'
const get = (url, text) => http.get(url, () => HttpResponse.text(text))
const me = (url, data) => graphql.link(url).query('Me', () => HttpResponse.json({ data }))
const greet = (url, text) => ws.link(url).addEventListener('connection', ({ client }) => client.send(text))
export default [${list}]`

const files = {
  'mock/a.mock.js': msw(`get('http://a.localhost/me', 'a'), get('http://b.localhost/me', 'b'),
    get('http://a.localhost/own', 'a'), get('/own', 'own'), get('http://a.localhost/far/:id', 'a'),
    me('http://a.localhost/graphql', 'a'), me('http://b.localhost/graphql', 'b'),
    greet('ws://a.localhost/live', 'a'), greet('ws://b.localhost/live', 'b'),
    get('http://a.localhost/only', 'a'), get('/*', 'rest')`),
  'mock/b.mock.js': msw(`get('https://b.localhost/far/:key', 'b'),
    http.get('http://b.localhost/only', () => {})`),
}

forSourceAndBuilt('MSW handlers that differ only by origin', (target) => {
  const app = useApp(target, { files, tolerate: [/differ only by origin/] })
  const [a, b] = [{ host: 'a.localhost' }, { host: 'b.localhost' }]
  const text = async (path: string, headers = {}) => (await app.get(path, headers)).text

  test.runIf(target.name !== 'browser')('the host that a request names chooses', async () => {
    expect([await text('/me', a), await text('/me', b), await text('/own', a)]).toEqual(['a', 'b', 'a'])
    expect(await text('/me', { 'x-forwarded-host': 'b.localhost' })).toBe('b')
    expect([await text('/far/1', a), await text('/far/1', b)]).toEqual(['a', 'b'])
    // Its own handler has passed, so the request is not another origin's to answer.
    expect(await text('/only', b)).toBe('rest')
    const query = { json: { query: 'query Me { me }' }, headers: b }
    expect((await app.post('/graphql', query)).json).toEqual({ data: 'b' })
  })

  test.runIf(target.name !== 'browser' && target.name !== 'fetch')('so does that of a socket', async () => {
    expect(await (await app.connect('/live', { headers: b, origin: undefined })).next()).toBe('b')
  })

  test("this server's own address gets a handler with no origin, or else the first", async () => {
    expect([await text('/own'), await text('/me'), await text('/only')]).toEqual(['own', 'a', 'a'])
  })
})

forTarget('cli', 'mockdock check of MSW handlers', () => {
  test('names each pair that only origins tell apart, and each handler that is not served', async () => {
    const root = createProject({
      ...files,
      'mock/c.mock.js': `class QueueHandler { kind = 'queue'; reset() {} restore() {} dispose() {} }
const old = { url: 'wss://old.example', callFrame: '', parse() {}, predicate() {} }
export default [new QueueHandler(), old]`,
    })
    const { stdout } = await mockdock(root, ['check'])
    expect(stdout.match(/differ only by origin/g)).toHaveLength(6)
    for (const name of [
      'far/:id" and "GET https://b.localhost/far/:key',
      'query Me (origin: http://b.localhost',
      'ws.link(ws://b.localhost/live)',
    ])
      expect(stdout).toContain(name)
    expect(stdout).toContain('"QueueHandler", which is not served')
    expect(stdout).toContain('"ws.link(wss://old.example)", which is not served')
  })
})
