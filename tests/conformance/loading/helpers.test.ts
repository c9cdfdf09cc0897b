import { expect, test } from 'vitest'
import { forSourceAndBuilt, mockFile, useApp } from '../../harness/index.ts'

const peerImports = [
  'vite-plugin-mock-dev-server',
  'vite-plugin-mock-dev-server/helper',
  'rspack-plugin-mock',
  'rspack-plugin-mock/helper',
]
const ownImports = ['@mockdock/core', '@mockdock/vite', '@mockdock/rspack', '@mockdock/rsbuild']
const helperImports = [...ownImports, ...peerImports]

const usingHelpersFrom = (specifier: string, index: number) => [
  `mock/import-${index}.mock.ts`,
  `import { createDefineMock, createSSEStream, defineMock, defineMockData, type MockOptions } from '${specifier}'
  const visitors = defineMockData('visitors', [])
  export default createDefineMock((mock) => mock)(defineMock({
    url: '/api/import/${index}',
    body() {
      visitors.value.push(${index})
      return { visitors: visitors.value, sse: typeof createSSEStream }
    },
  }) satisfies MockOptions[number])`,
]

const files = {
  ...Object.fromEntries(helperImports.map(usingHelpersFrom)),
  'node_modules/rspack-plugin-mock/package.json':
    '{ "exports": { ".": "./index.js", "./helper": "./index.js" } }',
  'node_modules/rspack-plugin-mock/index.js': `throw new Error('The installed plugin was loaded')`,
  'mock/required.mock.cjs': `const { defineMock } = require('vite-plugin-mock-dev-server')
    module.exports = defineMock({ url: '/api/required', body: 'required' })`,
  'mock/transform.mock.ts': `import { createDefineMock } from '@mockdock/core'
    const changing = createDefineMock((mock) => { mock.url = '/api/changed' + mock.url })
    const returning = createDefineMock((mock) => ({ ...mock, url: '/api/returned' + mock.url }))
    export const one = changing({ url: '/one', body: 'one' })
    export const list = returning([{ url: '/a', body: 'a' }, { url: '/b', body: 'b' }])`,
  'mock/write.mock.ts': mockFile(
    `
    { url: '/api/data/value', body: () => void set({ n: 1 }) },
    { url: '/api/data/change', body: () => void set((data) => { data.n += 10 }) },
    { url: '/api/data/return', body: () => void set((data) => ({ n: data.n * 2 })) },
    { url: '/api/data/assign', body: () => void (data.value = { n: 5 }) },
    { url: '/api/data/falsy', body: () => void set(() => 0) },
  `,
    `const data = defineMockData('counter', { n: 0 })
    const [, set] = data`,
  ),
  'mock/read.mock.ts': mockFile(
    `{ url: '/api/data', body: () => [get(), data.value, other.value] }`,
    `const data = defineMockData('counter', { n: 0 })
    const [get] = data
    const other = defineMockData('other', 'untouched')`,
  ),
}

forSourceAndBuilt('helpers', (target) => {
  const app = useApp(target, { files })

  test('are the same from the core, each adapter and the plugins we replace, installed or not', async () => {
    const visitors = []
    for (const [index, specifier] of helperImports.entries()) {
      visitors.push(index)
      expect(await app.mocked(`/api/import/${index}`), specifier).toBe(
        JSON.stringify({ visitors, sse: 'function' }),
      )
    }
  })

  test('can be required', async () => {
    expect(await app.mocked('/api/required')).toBe('required')
  })

  test('the transform of createDefineMock changes or returns the mock', async () => {
    expect(await app.mocked('/api/changed/one')).toBe('one')
    expect(await app.mocked('/api/returned/a')).toBe('a')
    expect(await app.mocked('/api/returned/b')).toBe('b')
    expect(await app.mocked('/a')).toBeUndefined()
  })

  test('defineMockData is shared by key across files', async () => {
    expect((await app.get('/api/data')).json).toEqual([{ n: 0 }, { n: 0 }, 'untouched'])
    const steps = { value: { n: 1 }, change: { n: 11 }, return: { n: 22 }, assign: { n: 5 }, falsy: 0 }
    for (const [step, value] of Object.entries(steps)) {
      await app.get(`/api/data/${step}`)
      expect((await app.get('/api/data')).json, step).toEqual([value, value, 'untouched'])
    }
  })
})
