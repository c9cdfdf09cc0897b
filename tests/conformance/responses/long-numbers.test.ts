import { expect, test } from 'vitest'
import { forSourceAndBuilt, typed, useApp } from '../../harness/index.ts'

const ID = '9007199254740993'
/** The double that `ID` rounds to. */
const TWIN = '9007199254740992'
const PI = '3.14159265358979323846'
const ROW = `{"id":${ID},"pi":${PI},"ids":[${TWIN},${ID}]}`

const contract = `openapi: 3.0.3
info: { title: ${'x'.repeat(70_000)}, version: '1' }
paths:
  /api/contract:
    get:
      responses:
        200:
          description: A count
          content:
            application/json:
              schema: { type: object, properties: { n: { type: integer, maximum: 9223372036854775807 } } }
              example: { n: 7 }`

const files = {
  'openapi.yaml': contract,
  'mock/a.mock.json': `[
    { "url": "/api/json", "body": ${ROW} },
    { "url": "/api/bare", "body": ${ID}, "headers": { "X-Id": ${ID} } },
    { "url": "/api/patched", "body": ${ROW}, "patch": { "next": ${ID} } },
    { "url": "/api/which", "validator": { "query": { "id": ${TWIN} } }, "body": "twin" },
    { "url": "/api/which", "validator": { "query": { "id": ${ID} } }, "body": "id" },
    { "url": "/api/sent", "validator": { "body": { "id": ${ID} } }, "body": "id" },
    { "url": "/api/template", "template": ${ROW} },
    { "url": "/api/included", "template": { "$file": "./data/row.json" } },
    { "url": "/api/echo", "template": ["{{ body }}", "{{ body.id }}", "#{{ body.ids[1] }} {{ body.pi }}"] },
    { "url": "/api/each", "template": { "$each": [${ROW}], "$item": ["{{ item.id }}", "{{ item.id - ${TWIN} }}"] } },
    { "resource": "/api/ships", "data": [{ "id": ${ID}, "pi": ${PI} }, { "id": ${TWIN}, "pi": 3.141592653589793 }] },
    { "resource": "/api/ships/:shipId/logs", "data": [{ "id": 1, "shipId": ${ID} }] },
    { "resource": "/api/kept", "persist": "./state/kept.json" }
  ]`,
  'mock/b.mock.json5': `{ url: '/api/json5', // it's ${ID}
    body: { id: +${ID}, 'pi': ${PI}, ids: [${TWIN}, 0x20000000000001,] } }`,
  'mock/c.mock.yaml': `- { url: /api/yaml, status: 200, body: { id: &id ${ID}, pi: ${PI}, ids: [${TWIN}, *id] } }
- { url: /api/keys, body: { ${TWIN}: a, ${ID}: b } }`,
  'mock/large.mock.yaml': `# ${'x'.repeat(70_000)}\n{ url: /api/large, body: ${ROW.replaceAll(':', ': ')} }`,
  'mock/routes/api/route.yaml': ROW.replaceAll(':', ': '),
  'mock/data/row.json': ROW,
  'mock/code.mock.ts': `import { defineMockData, defineResource } from '@mockdock/core'
    import row from './data/row.json'
    const shared = defineMockData('shared', [row])
    export const big = defineResource('/api/big', { data: [{ id: ${ID}n }] })
    export default [
      { url: '/api/imported', body: () => ({ ...row }) },
      { url: '/api/shared', body: () => shared.value[0] },
      { url: '/api/forced', body: 1 },
      { url: '/api/back', body: ({ body }) => ({ ...body }) },
      { url: '/api/counted', body: ({ body }) => [typeof row.id, row.id / 2, row.id === body.id, JSON.stringify(row.ids)] },
    ]`,
}

forSourceAndBuilt('long numbers', (target) => {
  const app = useApp(target, { files, options: { prefix: '/api', openapi: 'openapi.yaml' } })

  test('a function that sends the body back keeps them', async () => {
    expect((await app.post('/api/back', typed('application/json', ROW))).text).toBe(ROW)
  })
  const send = (method: string, path: string, text: string) =>
    app.request(path, { method, ...typed('application/json', text) })

  test.for(['json', 'json5', 'yaml', 'large', 'route', 'template', 'included', 'imported', 'shared'])(
    'keep their digits: %s',
    async (name) => expect(await app.mocked(`/api/${name}`)).toBe(ROW),
  )

  test('keep them as a whole body, a header, a key and beside a patch', async () => {
    expect(await app.get('/api/bare')).toMatchObject({ text: ID, headers: { 'x-id': ID } })
    expect(await app.mocked('/api/keys')).toBe(`{"${TWIN}":"a","${ID}":"b"}`)
    expect(await app.mocked('/api/patched')).toBe(`${ROW.slice(0, -1)},"next":${ID}}`)
  })

  test('are plain numbers to code', async () => {
    expect((await send('POST', '/api/counted', ROW)).json).toEqual([
      'number',
      2 ** 52,
      true,
      `[${TWIN},${TWIN}]`,
    ])
  })

  test('pass through an expression that only names them', async () => {
    expect((await send('POST', '/api/echo', ROW)).text).toBe(`[${ROW},${ID},"#${ID} ${PI}"]`)
    expect(await app.mocked('/api/each')).toBe(`[[${ID},0]]`)
  })

  test('tell two validators apart', async () => {
    expect(await app.mocked(`/api/which?id=${ID}`)).toBe('id')
    expect(await app.mocked(`/api/which?id=${TWIN}`)).toBe('twin')
  })

  test('match a body in JSON or in a form', async () => {
    expect((await send('POST', '/api/sent', `{"id":${TWIN}}`)).mock).toBeUndefined()
    expect((await send('POST', '/api/sent', ROW)).text).toBe('id')
    expect((await app.post('/api/sent', typed('application/x-www-form-urlencoded', `id=${ID}`))).text).toBe(
      'id',
    )
  })

  test('do not trouble a contract', async () => {
    expect((await app.get('/api/contract')).json).toEqual({ n: 7 })
  })

  test.for([
    [`id=${ID}`, [ID]],
    [`id_ne=${ID}`, [TWIN]],
    [`id_gte=${ID}`, [ID]],
    [`id_lte=${TWIN}`, [TWIN]],
    [`pi_gte=${PI}`, [ID]],
    ['q=0993', [ID]],
    ['_sort=id', [TWIN, ID]],
    ['_sort=pi', [TWIN, ID]],
  ] as const)('pick rows: ?%s', async ([query, ids]) => {
    expect((await app.get(`/api/ships?${query}`)).text.match(/(?<="id":)\d+/g)).toEqual(ids)
  })

  test('name a parent row, and count on from a BigInt', async () => {
    expect((await send('POST', `/api/ships/${ID}/logs`, '{}')).text).toBe(`{"id":2,"shipId":${ID}}`)
    expect((await app.get(`/api/ships/${TWIN}/logs`)).json).toEqual([])
    expect((await send('POST', '/api/big', '{}')).text).toBe('{"id":9007199254740994}')
    expect(await app.mocked(`/api/big/${ID}`)).toBe(`{"id":${ID}}`)
  })

  test.skipIf(target.isDeployed)('show in the state, and in a forced body', async () => {
    const { json: states } = await app.get('/__mock/api/state')
    expect(states.find(({ key }: any) => key === 'shared').preview).toContain(`"id": ${ID}`)
    const { id } = (await app.get('/__mock/api/mocks')).json.find(({ url }: any) => url === '/api/forced')
    for (const body of [ROW, ID]) {
      await send('PUT', `/__mock/api/mocks/${id}/override`, `{"body":${body}}`)
      expect(await app.mocked('/api/forced')).toBe(body)
    }
  })

  test('are posted, changed and kept across a restart', async () => {
    expect(await send('POST', '/api/kept', ROW)).toMatchObject({
      text: ROW,
      headers: { location: `/api/kept/${ID}` },
    })
    expect((await send('POST', '/api/kept', ROW)).status).toBe(409)
    expect((await send('POST', '/api/kept', `{"id":${TWIN}}`)).status).toBe(201)
    expect((await send('POST', '/api/kept', '{}')).text).toBe('{"id":9007199254740994}')
    await send('PUT', `/api/kept/${TWIN}`, `{"id":${ID},"of":${ID}}`)
    await send('PATCH', `/api/kept/${ID}`, '{"pi":3.141592653589793}')
    // A page has no disk, and a restart is a new tab.
    if (target.name !== 'browser') await app.restart()
    expect(await app.mocked(`/api/kept/${TWIN}`)).toBe(`{"id":${TWIN},"of":${ID}}`)
    expect(await app.mocked(`/api/kept/${ID}`)).toBe(ROW.replace(PI, '3.141592653589793'))
  })
})
