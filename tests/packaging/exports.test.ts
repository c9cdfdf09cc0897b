import { expect, test } from 'vitest'

// Whatever is exported has to keep working in every later release.
const HELPERS = [
  'createDefineMock',
  'createSSEStream',
  'defineApi',
  'defineGraphql',
  'defineMock',
  'defineMockData',
  'defineResolvers',
  'defineResource',
  'defineRoutes',
  'defineRows',
  'defineRpc',
  'defineSocketIo',
  'placeholderImage',
]

test.for([
  ['@mockdock/core', 'createMockServer'],
  ['@mockdock/vite', 'mockDevServerPlugin', 'default'],
  ['@mockdock/rspack', 'MockServerPlugin'],
  ['@mockdock/rsbuild', 'pluginMockServer'],
])('%s exports the helpers and %s, and nothing else', async ([name, ...own]) => {
  expect(Object.keys(await import(name!)).sort()).toEqual([...HELPERS, ...own].sort())
})

test('the default export of @mockdock/vite is the plugin', async () => {
  const exported = await import('@mockdock/vite')
  expect(exported.default).toBe(exported.mockDevServerPlugin)
})

test('@mockdock/core/client exports createMockClient, and nothing else', async () => {
  expect(Object.keys(await import('@mockdock/core/client'))).toEqual(['createMockClient'])
})

test('@mockdock/core/playwright exports test and expect, and nothing else', async () => {
  expect(Object.keys(await import('@mockdock/core/playwright')).sort()).toEqual(['expect', 'test'])
})

test('@mockdock/vite/vitest exports useMocks, and nothing else', async () => {
  expect(Object.keys(await import('@mockdock/vite/vitest'))).toEqual(['useMocks'])
})

test.for([
  ['@mockdock/storybook', 'default', 'defineGraphql', 'defineMock'],
  ['@mockdock/storybook/preview', 'default'],
  ['@mockdock/storybook/preset', 'experimental_serverChannel', 'rsbuildFinal', 'viteFinal', 'webpackFinal'],
])('%s exports what Storybook and stories need, and nothing else', async ([name, ...own]) => {
  expect(Object.keys(await import(name!)).sort()).toEqual(own)
})
