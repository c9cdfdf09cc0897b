import { expect, test } from 'vitest'
import { useChromium } from '../chromium.ts'
import { useSite } from './site.ts'

const cart = (initial = '[]') => `import { defineMock, defineMockData, defineResource } from '@mockdock/core'
const items = ${initial}
const cart = defineMockData('cart', items)
cart.value.push('seeded')
const [plain, filled] = ['plain', 'filled'].map((key) => defineMockData(key, { shelf: { todos: [] } }))
const held = [plain, filled].map(({ value }) => value.shelf.todos)
held[1].push('seeded')
const odd = defineMockData('odd', {})
const tools = defineMockData('tools', {})
const big = defineMockData('big', '')
export const users = defineResource('/api/users', { data: [{ id: 1, name: 'Ada' }] })
export default defineMock([
  { url: '/api/cart', method: 'GET', body: () => ({ value: cart.value, isSame: cart.value === items }) },
  { url: '/api/cart', method: 'POST', body: ({ query }) => items.push(query.item) },
  { url: '/api/todos', body() {
    for (const todos of held) todos.push('new')
    return [plain, filled].map(({ value }) => value.shelf.todos.length)
  } },
  { url: '/api/visits', body: () => ++defineMockData('visits', 0).value },
  { url: '/api/odd', method: 'POST', body() {
    const shared = { n: 1 }
    odd.value = { at: new Date(5), by: new Map([[1, shared]]), shared, count: 7n, none: undefined }
    return 1
  } },
  { url: '/api/odd', method: 'GET', body: () => {
    const { at, by, shared, count } = odd.value
    return [at.getTime(), by.get(1) === shared, typeof count, 'none' in odd.value]
  } },
  { url: '/api/tools', body: () => ((tools.value = { run() {} }), 1) },
  { url: '/api/big', body: () => (big.value = 'x'.repeat(12e6)).length },
  { url: '/api/mood', body: '"usual"' },
  { url: '/api/mood', scene: 'empty', body: '"empty"' },
])`

const open = useChromium()
const site = useSite(
  {
    files: { 'mock/cart.mock.ts': cart(), 'db.json': '{ "posts": [{ "id": 1 }], "tags": [{ "id": 1 }] }' },
    options: { database: { file: 'db.json', prefix: '/api' } },
  },
  { base: '/demo/' },
)

const text = (page, url, method = 'GET', body?) =>
  page.evaluate(
    async ([url, method, body]) =>
      (await fetch(url, { method, body, headers: { 'content-type': 'application/json' } })).text(),
    [url, method, body],
  )
const ask = async (...args: Parameters<typeof text>) => JSON.parse(await text(...args))

test('values and rows survive a reload, in that tab alone, until ?mock-reset', async () => {
  const page = await open(site.url)
  await ask(page, '/api/cart?item=rope', 'POST')
  await ask(page, '/api/odd', 'POST')
  await ask(page, '/api/users', 'POST', '{"name":"Bo","account":12345678901234567891}')
  expect(await ask(page, '/api/visits')).toBe(1)
  for (const visits of [2, 3]) {
    await page.reload()
    expect(await ask(page, '/api/cart')).toEqual({ value: ['seeded', 'rope'], isSame: true })
    expect(await ask(page, '/api/odd')).toEqual([5, true, 'bigint', true])
    expect(await text(page, '/api/users/2')).toContain('"account":12345678901234567891')
    expect(await ask(page, '/api/visits')).toBe(visits)
  }
  const other = await page.context().newPage()
  await other.goto(site.url)
  expect((await ask(other, '/api/cart')).value).toEqual(['seeded'])

  await page.goto(`${site.url}?mock-reset`)
  expect((await ask(page, '/api/cart')).value).toEqual(['seeded'])
  expect(await ask(page, '/api/users')).toEqual([{ id: 1, name: 'Ada' }])
  expect(await ask(page, '/api/visits')).toBe(1)
})

test("a deleted row's id is not given out after a reload", async () => {
  const page = await open(site.url)
  await ask(page, '/api/users/1', 'DELETE')
  await page.reload()
  expect(await ask(page, '/api/users', 'POST', '{}')).toEqual({ id: 2 })
})

test("the tab keeps only a database's lists that were changed", async () => {
  const page = await open(site.url)
  for (const id of [2, 3]) {
    await ask(page, '/api/posts', 'POST', '{}')
    await page.reload()
    expect((await ask(page, '/api/posts')).at(-1)).toEqual({ id })
  }
  expect(await ask(page, '/api/tags')).toEqual([{ id: 1 }])
  const names = await page.evaluate(() => Object.keys(sessionStorage))
  expect(names.filter((name) => name.includes('db.json'))).toEqual([expect.stringContaining('db.json:posts')])
})

test('a part of a value that a file holds is still that part after a reload', async () => {
  const page = await open(site.url)
  for (const count of [1, 2, 3]) {
    expect(await ask(page, '/api/todos')).toEqual([count, count + 1])
    await page.reload()
  }
})

test('?mock-scene stays with the tab until it is changed or reset', async () => {
  const page = await open(`${site.url}?mock-scene=empty`)
  const moodAt = async (search) => (await page.goto(site.url + search), ask(page, '/api/mood'))
  expect(await ask(page, '/api/mood')).toBe('empty')
  expect(await moodAt('')).toBe('empty')
  expect(await moodAt('?mock-scene=')).toBe('usual')
  expect(await moodAt('?mock-reset&mock-scene=other,empty')).toBe('empty')
  expect(await moodAt('?mock-reset')).toBe('usual')
})

test('a value that cannot be kept is named, and the others are still kept', async () => {
  const page = await open(site.url)
  const errors: string[] = []
  page.on('console', (message) => errors.push(message.text()))
  for (const url of ['/api/tools', '/api/big', '/api/cart?item=oar']) await ask(page, url, 'POST')
  await expect
    .poll(() => errors.join())
    .toMatch(/"tools" will not survive a reload: value\.run is a function/)
  await expect.poll(() => errors.join()).toMatch(/"big" will not survive a reload: sessionStorage refused it/)
  await page.reload()
  expect((await ask(page, '/api/cart')).value).toEqual(['seeded', 'oar'])
})

test('damaged or blocked storage leaves the mocks working', async () => {
  const page = await open(site.url)
  await ask(page, '/api/cart?item=oar', 'POST')
  await page.addInitScript(() =>
    Object.keys(sessionStorage).forEach((key) => sessionStorage.setItem(key, '[{')),
  )
  await page.reload()
  expect((await ask(page, '/api/cart')).value).toEqual(['seeded'])
  await page.addInitScript(() =>
    Object.defineProperty(window, 'sessionStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError')
      },
    }),
  )
  await page.goto(`${site.url}?mock-scene=empty`)
  expect(await ask(page, '/api/mood')).toBe('empty')
})

test('the same mocks built again keep the state, and other mocks start afresh', async () => {
  const page = await open(site.url)
  await ask(page, '/api/cart?item=rope', 'POST')
  expect(await site.build()).toBe(0)
  await page.reload()
  expect((await ask(page, '/api/cart')).value).toEqual(['seeded', 'rope'])
  expect(await site.build({ 'mock/cart.mock.ts': cart('[{ sku: 1 }]') })).toBe(0)
  await page.reload()
  expect((await ask(page, '/api/cart')).value).toEqual([{ sku: 1 }, 'seeded'])
})
