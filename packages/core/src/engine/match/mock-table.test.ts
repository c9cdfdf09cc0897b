import fc from 'fast-check'
import { match } from 'path-to-regexp'
import { expect, test } from 'vitest'
import { normalizeMock } from '../mock/normalize.ts'
import { MockTable } from './mock-table.ts'
import { parseRequestPath } from '../url/request-path.ts'

const WORDS = ['a', 'b', 'Users', 'x.y', '用户']

// In the order of the manual, with how each kind is written. `end` is where a url stops.
const KINDS = [
  'literal',
  'end',
  'mixed',
  'param',
  'end after wildcard',
  'optional',
  'wildcard',
  'optional wildcard',
]
const WRITE = {
  literal: (word) => `/${word}`,
  mixed: (_, name) => `/:${name}.y`,
  param: (_, name) => `/:${name}`,
  optional: (_, name) => `{/:${name}}`,
  wildcard: (_, name) => `/*${name}`,
  'optional wildcard': (_, name) => `{/*${name}}`,
}

const route = fc.record({
  segments: fc.array(
    fc.record({
      kind: fc.constantFrom('literal', 'literal', ...Object.keys(WRITE)),
      word: fc.constantFrom(...WORDS),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  scene: fc.boolean(),
  condition: fc.boolean(),
  file: fc.constantFrom('a.mock.ts', 'b.mock.ts', 'c/d.mock.ts'),
  removed: fc.constantFrom(false, false, false, true),
})

const requestPath = fc
  .tuple(
    fc.array(fc.constantFrom(...WORDS, 'A', 'users', '7', '100%', 'a/b'), { maxLength: 5 }),
    fc.boolean(),
  )
  .map(([words, slash]) => words.map((word) => `/${encodeURIComponent(word)}`).join('') + (slash ? '/' : ''))

const urlOf = ({ segments }) =>
  segments.map(({ kind, word }, index) => WRITE[kind](word, `p${index}`)).join('')

function sortKey({ segments, scene, condition, file, position }) {
  const kinds = segments.map(({ kind }) => kind)
  kinds.push(kinds.some((kind) => kind.includes('wildcard')) ? 'end after wildcard' : 'end')
  return [
    kinds.map((kind) => KINDS.indexOf(kind)).join(''),
    +!scene,
    +!condition,
    file,
    position + 1000,
  ].join(' ')
}

/** Tries every route, with no index. */
function reference(routes, path) {
  return routes
    .filter(({ removed }) => !removed)
    .map((each) => ({ each, found: match(urlOf(each), { encodePath: encodeURI })(path.replace(/\/$/, '')) }))
    .filter(({ found }) => found)
    .sort((a, b) => (sortKey(a.each) < sortKey(b.each) ? -1 : 1))
    .map(({ each, found }) => ({ position: each.position, params: { ...(found as any).params } }))
}

test('the route index finds what trying every route finds, in the same order', () => {
  let contested = 0
  fc.assert(
    fc.property(
      fc.array(route, { minLength: 5, maxLength: 20 }),
      fc.array(requestPath, { minLength: 4, maxLength: 4 }),
      (drawn, paths) => {
        const routes = drawn.map((each, position) => ({ ...each, position }))
        const mocks = routes.map((each) => {
          const definition = {
            url: urlOf(each),
            scene: each.scene ? 'night' : undefined,
            validator: each.condition ? { query: { a: 1 } } : undefined,
          }
          return normalizeMock(definition, { file: each.file, position: each.position, siblings: [] }, {})
            .mock!
        })
        const table = new MockTable()
        // Asking between the changes would leave a stale answer behind, if one were possible.
        const askAll = () => paths.forEach((path) => table.find(parseRequestPath(path).path))
        askAll()
        for (const mock of mocks) table.add(mock)
        askAll()
        for (const mock of mocks) if (routes[mock.position].removed) table.remove(mock)

        for (const path of paths) {
          const found = table.find(parseRequestPath(path).path)
          expect(found.map(({ mock, params }) => ({ position: mock.position, params }))).toEqual(
            reference(routes, path),
          )
          if (found.length > 1) contested++
        }
      },
    ),
    { seed: 20_261_221, numRuns: 300 },
  )
  expect(contested).toBeGreaterThan(300)
})

test('no request path makes the matcher throw', () => {
  const table = new MockTable()
  const urls = ['/:a', '/*rest', '/:a.:b', '/a/:b?', /^\/(?<all>.*)$/]
  urls.forEach((url, position) =>
    table.add(normalizeMock({ url }, { file: 'a.mock.ts', position, siblings: [] }, {}).mock!),
  )
  const piece = fc.constantFrom('%', '%2', '%25', '%2F', '%E0', '%A4', '%C3%A9', '/', '.', 'a', '?', '#')
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
      expect(table.find(parseRequestPath(`/a${pieces.join('')}`).path).length).toBeGreaterThan(0)
    }),
    { seed: 7, numRuns: 500 },
  )
})
