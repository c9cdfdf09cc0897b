/** Handlers that run in both msw 2 and 3, and both under Mockdock and under MSW itself. */
export const handlersFor = (version: 2 | 3): string => `
import { delay, http, HttpResponse } from 'msw'
import { graphql } from '${version === 2 ? 'msw' : 'msw/graphql'}'
const echo = (from) => ({ params }) => HttpResponse.json({ from, params })
const api = graphql.link('*/api/graphql')
let seen = 0
export const handlers = [
  http.all('/api/counted/*', () => void seen++),
  http.get('/api/counted/total', () => HttpResponse.json({ seen })),
  http.get('/api/users/:id', echo('by id')),
  http.get('/api/users/me', echo('me')),
  http.get('/api/once', echo('first'), { once: true }),
  http.get('/api/once', echo('later')),
  http.get('/api/maybe', ({ request }) => request.url.includes('yes') ? HttpResponse.text('yes') : undefined),
  http.get('/api/maybe', () => HttpResponse.text('no')),
  http.get('/api/steps', function* () {
    yield HttpResponse.json(1)
    yield HttpResponse.json(2)
    return HttpResponse.json(3)
  }),
  http.get('/api/files/*', echo('wildcard')),
  http.get('/api/docs/:name.:ext', echo('glued')),
  http.get('/api/optional/:id?', echo('optional')),
  http.get('*/api/anywhere/:id', echo('any origin')),
  http.get(/\\/api\\/orders\\/(\\d+)$/, echo('regexp')),
  http.get(({ request }) => request.headers.has('x-pick'), echo('predicate')),
  http.get('/api/cookies', ({ cookies }) =>
    HttpResponse.json(cookies, { headers: [['set-cookie', 'a=1; Path=/'], ['set-cookie', 'b=2; HttpOnly']] })),
  http.get('/api/thrown', () => { throw HttpResponse.json({ error: 'no' }, { status: 401 }) }),
  http.get('/api/slow', async () => { await delay(20); return HttpResponse.xml('<a/>') }),
  http.get('/api/bytes', () => new Response(new Uint8Array([104, 105]), { headers: { 'x-own': 'yes' } })),
  http.get('/api/stream', () => new HttpResponse(new Blob(['a', 'b']).stream(), { headers: { 'content-type': 'text/plain' } })),
  http.get('/api/moved', () => HttpResponse.redirect('http://localhost/there', 302)),
  http.delete('/api/users/:id', () => new HttpResponse(null, { status: 204 })),
  http.post('/api/text', async ({ request }) => HttpResponse.text(await request.text(), { status: 201 })),
  http.post('/api/form', async ({ request }) => {
    const form = await request.formData()
    return HttpResponse.json({ title: form.get('title'), file: await form.get('file').text() })
  }),
  api.query('GetUser', ({ variables }) => HttpResponse.json({ data: { user: variables } })),
  api.mutation('Login', () => HttpResponse.json({ errors: [{ message: 'no' }] })),
]
`

/** Makes `msw` mean version 3 in a project. */
export const MSW_3 = {
  'node_modules/msw/package.json':
    '{ "name": "msw", "type": "module", "exports": { ".": "./index.js", "./graphql": "./graphql.js", "./ws": "./ws.js" } }',
  'node_modules/msw/index.js': "export * from 'msw-3'",
  'node_modules/msw/graphql.js': "export * from 'msw-3/graphql'",
  'node_modules/msw/ws.js': "export * from 'msw-3/ws'",
}
