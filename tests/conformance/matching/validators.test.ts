import { expect, test } from 'vitest'
import { forOneTarget, mockFile, multipart, typed, useApp } from '../../harness/index.ts'
import type { RequestOptions } from '../../harness/client.ts'

type Attempt = string | (RequestOptions & { path?: string })

const json = (value: unknown) => ({ json: value })
const referer = (query: string) => ({ headers: { referer: `http://localhost/page?${query}` } })

// A string is what follows the mock's path.
const cases: Record<string, { validator: string; yes: Attempt[]; no: Attempt[] }> = {
  'query as text': {
    validator: `{ query: { page: 1, all: true } }`,
    yes: ['?page=1&all=true', '?all=true&page=1&more=x'],
    no: ['?page=1', '?page=01&all=true', ''],
  },
  'query list': {
    validator: `{ query: { tag: ['a', 2] } }`,
    yes: ['?tag=a&tag=2', '?tag=2&tag=z&tag=a'],
    no: ['?tag=a', '?tag=a&tag=a'],
  },
  'query list of one': {
    validator: `{ query: { tag: ['a'] } }`,
    yes: ['?tag=a', '?tag=b&tag=a'],
    no: ['?tag=b'],
  },
  'params as text': { validator: `{ params: { id: 1 } }`, yes: ['/1'], no: ['/2', ''] },
  'header names in any case': {
    validator: `{ headers: { 'X-Role': 'admin' } }`,
    yes: [{ headers: { 'x-role': 'admin' } }, { headers: { 'X-ROLE': 'admin' } }],
    no: [{ headers: { 'x-role': 'Admin' } }, ''],
  },
  refererQuery: {
    validator: `{ refererQuery: { from: 'mail' } }`,
    yes: [referer('from=mail&x=1')],
    no: [referer('from=ad'), '?from=mail', { headers: { referer: 'not a url' } }],
  },
  'body as a deep subset': {
    validator: `{ body: { user: { address: { city: 'Oslo' } } } }`,
    yes: [json({ id: 1, user: { name: 'a', address: { city: 'Oslo', zip: 1 } } })],
    no: [json({ user: { address: { city: 'Rome' } } }), json({ user: null }), json([]), ''],
  },
  'JSON keeps its types': {
    validator: `{ body: { n: 0, flag: false, none: null } }`,
    yes: [json({ n: 0, flag: false, none: null })],
    no: [
      json({ n: '0', flag: false, none: null }),
      json({ n: 0, flag: 0, none: null }),
      json({ n: 0, flag: false }),
    ],
  },
  'each listed item is present': {
    validator: `{ body: { items: [{ id: 2 }, { id: 1 }] } }`,
    yes: [json({ items: [{ id: 1, x: 1 }, { id: 3 }, { id: 2 }] })],
    no: [json({ items: [{ id: 1 }] }), json({ items: [] })],
  },
  'a RegExp for a value': {
    validator: `{ query: { q: /^ab/g } }`,
    yes: ['?q=abc', '?q=abc', '?q=ab'],
    no: ['?q=cab', ''],
  },
  'a RegExp needs a value': { validator: `{ query: { q: /.+/ } }`, yes: ['?q=a'], no: [''] },
  'a function for a value': {
    validator: `{ body: { age: (age) => age >= 18 } }`,
    yes: [json({ age: 18 })],
    no: [json({ age: 17 }), json({})],
  },
  'every part must hold': {
    validator: `{ query: { a: 1 }, body: { b: 2 } }`,
    yes: [{ path: '?a=1', json: { b: 2 } }],
    no: ['?a=1', json({ b: 2 })],
  },
  'a function of the request': {
    validator: `(req) => req.body?.n === 1 && req.params.id === '5' && req.query.a === 'b' && req.getCookie('c') === 'd'`,
    yes: [{ path: '/5?a=b', json: { n: 1 }, headers: { cookie: 'c=d' } }],
    no: [{ path: '/5?a=b', json: { n: 1 } }],
  },
  'a form body': {
    validator: `{ body: { user: { name: 'ann' } } }`,
    yes: [typed('application/x-www-form-urlencoded', 'user[name]=ann')],
    no: [typed('application/x-www-form-urlencoded', 'user[name]=bob')],
  },
  'a single value matches a multipart list of one': {
    validator: `{ body: { kind: 'avatar' } }`,
    yes: [await multipart(['kind', 'avatar'], ['file', 'x', 'a.txt'])],
    no: [await multipart(['kind', 'banner'])],
  },
}

const mocks = Object.values(cases).map(
  ({ validator }, index) => `{ url: '/api/${index}{/:id}', validator: ${validator}, body: 'matched' }`,
)

forOneTarget('validators', (target) => {
  const app = useApp(target, { files: { 'mock/validators.mock.ts': mockFile(mocks.join(',\n')) } })

  test.for(Object.keys(cases))('%s', async (name) => {
    const base = `/api/${Object.keys(cases).indexOf(name)}`
    const send = (attempt: Attempt) => {
      const { path = '', ...options } = typeof attempt === 'string' ? { path: attempt } : attempt
      return app.mocked(base + path, { method: 'POST', ...options })
    }
    for (const attempt of cases[name]!.yes)
      expect(await send(attempt), JSON.stringify(attempt)).toBe('matched')
    for (const attempt of cases[name]!.no)
      expect(await send(attempt), JSON.stringify(attempt)).toBeUndefined()
  })
})
