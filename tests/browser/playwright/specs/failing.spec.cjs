const { expect, test } = require('@mockdock/core/playwright')

test('a typo', async ({ request }) => {
  await request.get('/api/visits')
  await request.get('/api/visit')
  await request.get('/api/visit')
  expect('this test').toBe('failing')
})

test.describe(() => {
  test.use({ baseURL: '' })
  test('no server', () => {})
})

test.describe(() => {
  test.beforeAll(({ mocks }) => mocks.setScenes([]))
  test('a shared hook', () => {})
})
