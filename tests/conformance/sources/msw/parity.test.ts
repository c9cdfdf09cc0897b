import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp, type App } from '../../../harness/index.ts'
import { handlersFor, MSW_3 } from './handlers.ts'

type Call = [path: string, init?: { method?: string; headers?: Record<string, string>; body?: string }]

const post = (type: string, body: string): Call[1] => ({
  method: 'POST',
  headers: { 'content-type': type },
  body,
})
const graphql = (query: string, variables?: object): Call => [
  '/api/graphql',
  post('application/json', JSON.stringify({ query, variables })),
]
const BOUNDARY = 'boundary'.repeat(4)
const FORM = [
  '--x\r\nContent-Disposition: form-data; name="title"\r\n\r\nHi',
  '--x\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\nContent-Type: text/plain\r\n\r\ntext',
  '--x--\r\n',
]
  .join('\r\n')
  .replaceAll('--x', `--${BOUNDARY}`)

const calls: Call[] = [
  ...`counted/a counted/total users/7 users/me users/a%20b users/7/ users/7/more once once once maybe?yes maybe
    steps steps steps steps files/a/b.txt docs/report.pdf optional optional/3 anywhere/1 v2/api/anywhere/2 orders/12
    orders/x thrown slow bytes stream moved nothing graphql?query=query%20GetUser%7Bid%7D`
    .split(/\s+/)
    .map((path): Call => [`/api/${path}`]),
  ['/api/picked', { headers: { 'x-pick': '1' } }],
  ['/api/cookies', { headers: { cookie: 'token=a%20b; theme=dark' } }],
  ['/api/users/7', { method: 'DELETE' }],
  ['/api/users/7', { method: 'PUT' }],
  ['/api/text', post('application/json', '{ not JSON: é')],
  ['/api/text', post('application/json', '{ "n": 1.0 }')],
  ['/api/form', post(`multipart/form-data; boundary=${BOUNDARY}`, FORM)],
  graphql('query GetUser($id: ID) { user(id: $id) { id } }', { id: 5 }),
  graphql('mutation Login { login }'),
  graphql('query Unknown { a }'),
]

// The polyfill is for msw 3 on Node 20.
const REFERENCE = `import { getResponse } from 'msw'
import { handlers } from './mock/handlers.mock.js'
Promise.withResolvers ??= () => { const made = {}; made.promise = new Promise((resolve, reject) => Object.assign(made, { resolve, reject })); return made }
const baseUrl = process.argv[3]
const answers = []
for (const [path, init] of JSON.parse(process.argv[2])) {
  const response = await getResponse(handlers, new Request(baseUrl + path, init), { baseUrl })
  answers.push(response ? { status: response.status, headers: [...response.headers], text: await response.text() } : null)
}
console.log(JSON.stringify(answers))`

const COMPARED = ['content-type', 'set-cookie', 'location', 'x-own']

function answersOfMsw(app: App): unknown[] {
  const output = execFileSync(process.execPath, ['reference.js', JSON.stringify(calls), app.url], {
    cwd: app.root,
  })
  return JSON.parse(String(output)).map(
    (answer: any) =>
      answer && { ...answer, headers: answer.headers.filter(([name]: string[]) => COMPARED.includes(name!)) },
  )
}

for (const version of [2, 3] as const) {
  forSourceAndBuilt(`handlers of msw ${version}`, (target) => {
    const app = useApp(target, {
      files: {
        'mock/handlers.mock.js': handlersFor(version),
        'mock/events.mock.js': `import { sse } from 'msw'
export const quiet = sse('/api/quiet', () => {})
export const news = sse('/api/news', ({ client }) => { client.send({ event: 'tick', data: 'one' }); client.close() })`,
        'reference.js': REFERENCE,
        ...(version === 3 && MSW_3),
      },
    })

    test('answer as they do under MSW', async () => {
      const expected = answersOfMsw(app)
      expect(expected.filter(Boolean).length).toBeGreaterThan(30)
      for (const [index, [path, init]] of calls.entries()) {
        const { mock, status, headers, text } = await app.request(path, init)
        const pairs = COMPARED.toSorted().flatMap((name) =>
          [headers[name] ?? []].flat().map((value) => [name, value]),
        )
        expect(mock ? { status, headers: pairs, text } : null, `${index}: ${path}`).toEqual(expected[index])
      }
    })

    test('sse() opens at once, and sends its events', async () => {
      const headers = { accept: 'text/event-stream' }
      const quiet = await app.open('/api/quiet', { headers })
      expect(quiet.headers['content-type']).toBe('text/event-stream')
      quiet.destroy()
      expect((await app.get('/api/news', headers)).text).toMatch(/^event: ?tick\ndata: ?one\n\n$/)
    })

    test('the log gives the line of the handler', async () => {
      await app.get('/api/slow')
      await app.log.waitFor('GET /api/slow 200', app.placeOf('mock/handlers.mock.js', '/api/slow'))
    })
  })
}
