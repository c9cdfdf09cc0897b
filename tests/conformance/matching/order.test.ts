import { describe, expect, test } from 'vitest'
import { forOneTarget, mockFile, useApp } from '../../harness/index.ts'

/** Mocks that each answer with their own url. */
const named = (...urls: string[]) =>
  mockFile(urls.map((url) => `{ url: '${url}', body: '${url}' }`).join(',\n'))

// From the most specific to the least.
const ladder = ['/x', '/:p', '{/:p}', '/*w', '{/*w}']

const files = {
  'mock/paths.mock.ts': named(
    '/api/post/:id',
    '/api/post/list',
    '/left/:a/b/c',
    '/left/a/:b/:c',
    '/back/a/only',
    '/back/:a/other',
    ...ladder.flatMap((_, top) => ladder.slice(top).map((tail) => `/ladder${top}${tail}`)).reverse(),
  ),
  'mock/b.mock.ts': mockFile(`{ url: '/tie/file', body: 'b' }`),
  'mock/a.mock.ts': mockFile(`
    { url: '/tie/position', body: 'first' },
    { url: '/tie/position', body: 'second' },
    { url: '/tie/file', body: 'a' },
    { url: '/tie/kind', body: 'universal' },
    { url: '/tie/kind?c=1', body: 'condition' },
    { url: '/tie/kind', validator: { query: { v: 1 } }, body: 'validator' },
    { url: '/tie/kind', scene: 'night', body: 'scene' },
    { url: '/tie/kind', scene: 'night', validator: { query: { both: 1 } }, body: 'scene and validator' },
    { url: '/path-first/:id', scene: 'night', validator: () => true, body: 'parameter' },
    { url: '/path-first/literal', body: 'literal' },
    { url: '/fallback/:id', body: 'parameter' },
    { url: '/fallback/strict', validator: { query: { ok: 1 } }, body: 'strict' },
    { url: '/fallback/put', method: 'PUT', body: 'put' },
    { url: '/fallback/off', enabled: false, body: 'off' },
  `),
  'mock/priority.mock.ts': named(
    '/global/a/:b/:c',
    '/global/:a/b/:c',
    '/global/:a/:b/c',
    '/global/one/b/c',
    '/special/a/:b',
    '/special/:a/b',
    '/when/a/:b/:c',
    '/when/:a/:b/c',
  ),
}

const priority = {
  global: ['/global/:a/:b/c', '/global/:a/b/:c'],
  special: {
    '/special/:a/b': ['/special/a/:b'],
    '/when/:a/:b/c': { rules: ['/when/a/:b/:c'], when: ['/when/a/lifted/c'] },
  },
}

forOneTarget('which mock answers', (target) => {
  const app = useApp(target, { files, options: { priority } })
  const night = { headers: { 'x-mock-scene': 'night' } }

  test('a literal wins over a parameter defined before it', async () => {
    expect(await app.mocked('/api/post/list')).toBe('/api/post/list')
    expect(await app.mocked('/api/post/1')).toBe('/api/post/:id')
  })

  test.for(ladder.map((tail, top) => [tail, top] as const))(
    '%s wins over all that is less specific',
    async ([tail, top]) => {
      expect(await app.mocked(`/ladder${top}/x`)).toBe(`/ladder${top}${tail}`)
    },
  )

  test('segments count from the left', async () => {
    expect(await app.mocked('/left/a/b/c')).toBe('/left/a/:b/:c')
  })

  test('a literal that leads nowhere gives way to a parameter', async () => {
    expect(await app.mocked('/back/a/other')).toBe('/back/:a/other')
  })

  test('the path counts before scenes and conditions', async () => {
    expect(await app.mocked('/path-first/literal', night)).toBe('literal')
  })

  test('on one path: scenes, then conditions, then the rest', async () => {
    expect(await app.mocked('/tie/kind?both=1', night)).toBe('scene and validator')
    expect(await app.mocked('/tie/kind?v=1', night)).toBe('scene')
    expect(await app.mocked('/tie/kind?v=1')).toBe('validator')
    expect(await app.mocked('/tie/kind?c=1')).toBe('condition')
    expect(await app.mocked('/tie/kind')).toBe('universal')
  })

  test('a tie goes to the first file name, then the first position', async () => {
    expect(await app.mocked('/tie/file')).toBe('a')
    expect(await app.mocked('/tie/position')).toBe('first')
  })

  test.for(['strict', 'put', 'off'])(
    'a less specific mock answers what /fallback/%s declines',
    async (name) => {
      expect(await app.mocked(`/fallback/${name}`)).toBe('parameter')
    },
  )

  describe('priority', () => {
    test('global orders its urls from first to last, above unlisted patterns', async () => {
      expect(await app.mocked('/global/a/b/c')).toBe('/global/:a/:b/c')
      expect(await app.mocked('/global/a/b/z')).toBe('/global/:a/b/:c')
      expect(await app.mocked('/global/a/z/z')).toBe('/global/a/:b/:c')
    })

    test('an unlisted literal url stays above global', async () => {
      expect(await app.mocked('/global/one/b/c')).toBe('/global/one/b/c')
    })

    test('special lifts its key above the listed urls', async () => {
      expect(await app.mocked('/special/a/b')).toBe('/special/:a/b')
      expect(await app.mocked('/special/a/z')).toBe('/special/a/:b')
    })

    test('special with when lifts it for those request paths only', async () => {
      expect(await app.mocked('/when/a/lifted/c')).toBe('/when/:a/:b/c')
      expect(await app.mocked('/when/a/other/c')).toBe('/when/a/:b/:c')
    })
  })
})
