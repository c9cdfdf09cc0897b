import { beforeAll, expect, test } from 'vitest'
import { run } from '../harness/node-process.ts'
import { writeFiles } from '../harness/project.ts'
import { INSTALL_TIMEOUT, useOutsideFolder } from '../packaging/user-project.ts'
import { installWithTarball } from './install.ts'

const mocks = `import { faker } from '@faker-js/faker'
import { defineMock, defineMockData } from 'mockdock'
const tally = defineMockData('tally', { n: 0 })
export default defineMock([
  { url: '/template', template: { a: '{{ query.a }}', list: { $repeat: 2, $item: 1 } } },
  { url: /^\\/search$/, validator: { query: { q: /^ti/ } }, body: ['found'] },
  { url: '/count', body: () => ++tally.value.n },
  { url: '/faker', body: () => faker.number.int({ min: 3, max: 3 }) },
  { url: '/throws', body() {
    throw new Error('no such ship')
  } },
  { url: '/echo', delay: 20, body: ({ body }) => body },
  { url: '/live', ws: true, setup: (room) => void room.on('connection', (socket) => socket.send('hi')) },
])`

const spec = `import { createMockServer } from 'mockdock'
const mocks = createMockServer({ log: 'error' })
mocks.intercept('https://localhost:2')
afterAll(() => mocks.close())
const json = async (path) => (await fetch('https://localhost:2' + path)).json()
test.each([['/template?a=x', { a: 'x', list: [1, 1] }], ['/search?q=tide', ['found']], ['/faker', 3]])(
  '%s', async (path, answer) => expect(await json(path)).toEqual(answer))
test('a reset', async () => {
  await json('/count')
  await mocks.fetch('/__mock/api/reset', { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' })
  expect(await json('/count')).toBe(1)
})
test('a throw', async () => expect((await json('/throws')).error).toContain('no such ship'))
test('a signal', async () => {
  const controller = new AbortController()
  const request = new Request('https://localhost:2/faker', { signal: controller.signal })
  expect(await (await fetch(request.url, { signal: controller.signal })).json()).toBe(3)
  controller.abort()
  expect(request.signal.aborted).toBe(true)
})
if (globalThis.XMLHttpRequest) test('a WebSocket', async () => {
  const socket = new WebSocket('wss://localhost:2/live')
  const { data } = await new Promise((resolve) => (socket.onmessage = socket.onerror = resolve))
  socket.close()
  expect(data).toBe('hi')
})
if (globalThis.XMLHttpRequest) test('an XHR', async () => {
  const [xhr, form] = [new XMLHttpRequest(), new FormData()]
  form.set('a', 'é')
  xhr.open('POST', 'https://localhost:2/echo')
  await new Promise((resolve) => Object.assign(xhr, { onloadend: resolve }).send(form))
  expect(xhr.responseText).toBe('{"a":["é"]}')
})`

const cwd = useOutsideFolder()

beforeAll(async () => {
  writeFiles(cwd, {
    'package.json': '{ "type": "module", "jest": { "transform": {}, "testTimeout": 60000 } }',
    'mock/a.mock.ts': mocks,
    'a.test.js': spec,
  })
  await installWithTarball(cwd, [
    'jest@30.5.2',
    'jest-environment-jsdom@30.5.2',
    'jest-environment-jsdom-29@npm:jest-environment-jsdom@29.7.0',
    '@faker-js/faker@10.6.0',
  ])
}, INSTALL_TIMEOUT)

test.for([
  ['node', 6],
  ['jsdom', 8],
  // Jest 29 brings a jsdom that lacks more.
  ['jsdom-29', 8],
])('mocks mean the same in the context of Jest and %s', async ([env, count]) => {
  const args = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--runInBand', `--env=${env}`]
  const { exit, output } = await run({ args, cwd, env: { NO_COLOR: '1' } })
  expect(exit, output).toBe(0)
  expect(output).toContain(`${count} passed, ${count} total`)
  expect(output).toContain('failed at mock/a.mock.ts:10')
})
