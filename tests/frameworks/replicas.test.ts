import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { createMockClient } from '../../packages/core/src/client.ts'
import { requireChromium } from '../browser/chromium.ts'
import { reservePort } from '../harness/ports.ts'
import { openSocket } from '../harness/socket.ts'
import { INSTALL_TIMEOUT } from '../packaging/user-project.ts'
import { Recipe } from './recipe.ts'

const nginx = [...process.env.PATH!.split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'nginx'))
  .find((path) => existsSync(path))
const missing = 'Found no nginx on PATH or in /usr/sbin.'
if (!nginx && process.env.CI) throw new Error(missing)
if (!nginx) process.stderr.write(`Skipping the replicas. ${missing}\n`)

const TOKEN = 'a-long-random-string'
const TEMP_PATHS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
  (name) => `${name}_temp_path temp;`,
)

const PROJECT = {
  // One process, as the user who runs the tests, and with no file outside the project.
  'nginx.conf': `daemon off; master_process off; pid nginx.pid; error_log stderr notice; events {}
    http { access_log off; ${TEMP_PATHS.join(' ')} include conf.d/*.conf; }`,
  'mock/count.mock.ts': `let count = 0
    const next = () => ++count + ' at ' + process.env.PORT
    export default [
      { url: '/', type: 'html', body: '<title>App</title>' },
      { url: '/count', body: next },
      { url: '/live', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send(next())) },
      { url: '/broken', error: { probability: 1, fault: 'reset' } },
    ]`,
  'count.spec.ts': `import { expect, test } from 'mockdock/core/playwright'
    test.use({ launchOptions: { executablePath: process.env.CHROMIUM_PATH } })
    for (let index = 0; index < 8; index++) test('test ' + index, async ({ page, request, mocks }) => {
      await mocks.use({ url: '/mine', body: 'test ' + index })
      await page.goto('/')
      const get = (path, init) => page.evaluate(async (given) => (await fetch(...given)).text(), [path, init])
      expect(await get('/mine')).toBe('test ' + index)
      expect(await get('/count')).toMatch(/^1 /)
      expect(await get('/count', { credentials: 'omit' })).toMatch(/^2 /)
      expect(await (await request.get('/count')).text()).toMatch(/^3 /)
      const heard = page.evaluate(() => new Promise((resolve) => (new WebSocket('/live').onmessage = ({ data }) => resolve(data))))
      expect(await heard).toMatch(/^4 /)
      expect(await mocks.requests({ path: '/count' })).toHaveLength(3)
    })`,
}

describe.skipIf(!nginx)('two services behind nginx', async () => {
  const [front, ...ports] = [await reservePort(), await reservePort(), await reservePort()] as const
  const recipe = new Recipe('replicas', { 8080: front, 8081: ports[0], 8082: ports[1] })
  const chromium = requireChromium()
  const origin = `http://127.0.0.1:${front}`
  const get = async (path: string, headers = {}) =>
    (await fetch(origin + path, { headers: { authorization: `Bearer ${TOKEN}`, ...headers } })).text()
  const idsAt = async (port: number) =>
    (await createMockClient(`http://127.0.0.1:${port}`, { token: TOKEN }).sandboxes()).map(({ id }) => id)

  beforeAll(async () => {
    await recipe.install(['@playwright/test@1.66.1'], PROJECT)
    const [build, ...services] = recipe.commands
    await recipe.run(build!)
    for (const line of services) await recipe.serve(line, 'Serving mocks at')
    await recipe.serve(`"${nginx}" -p "${recipe.cwd}" -c nginx.conf -e stderr`, 'nginx/')
  }, INSTALL_TIMEOUT)

  test(
    "Playwright's tests each keep their state, and leave no sandbox behind",
    { timeout: 300_000 },
    async () => {
      expect(await recipe.run(`CHROMIUM_PATH="${chromium}" playwright test --workers 2`)).toContain(
        '8 passed',
      )
      expect(await Promise.all(ports.map(idsAt))).toEqual([[], []])
    },
  )

  test('an id leads to one service however it travels, and both are used', async () => {
    const ids = Array.from({ length: 48 }, (_, index) => (index % 2 ? `t${index}` : `suite.a:t-${index}`))
    const homes = await Promise.all(
      ids.map(async (id) => {
        const cookie = `mockdock-sandbox=${id}`
        const answers = [
          await get('/count', { 'X-Mock-Sandbox': id }),
          await get('/count', { cookie }),
          await get('/count', { cookie: `not-mockdock-sandbox=x; mockdock-sandbox="${id}"; b=2` }),
          await get('/count?sandbox=x', { 'X-Mock-Sandbox': id, cookie: 'mockdock-sandbox=x' }),
          await (await openSocket(`ws://127.0.0.1:${front}/live`, { headers: { cookie } })).next(),
        ]
        const port = Number(answers[0]!.split(' at ')[1])
        expect(answers).toEqual([1, 2, 3, 4, 5].map((count) => `${count} at ${port}`))
        expect(JSON.parse(await get(`/__mock/api/requests?path=/count&sandbox=${id}`))).toHaveLength(4)
        return port
      }),
    )
    expect(new Set(homes)).toEqual(new Set(ports))
    for (const port of ports)
      expect(new Set(await idsAt(port))).toEqual(new Set(ids.filter((_, index) => homes[index] === port)))

    for (const id of ids) await createMockClient(origin, { token: TOKEN }).dropSandbox(id)
    expect(await Promise.all(ports.map(idsAt))).toEqual([[], []])
  })

  test('requests with no sandbox share one state, which the control API sees whatever the cookie', async () => {
    for (const count of [1, 2, 3, 4]) expect(await get('/count')).toMatch(new RegExp(`^${count} `))
    for (let index = 0; index < 16; index++) {
      const journal = await get('/__mock/api/requests?path=/count', { cookie: `mockdock-sandbox=c${index}` })
      expect(JSON.parse(journal)).toHaveLength(4)
    }
  })

  test('a mock that cuts its connection moves no sandbox', async () => {
    const headers = { 'X-Mock-Sandbox': 'faults' }
    const first = await get('/count', headers)
    expect((await fetch(`${origin}/broken`, { headers })).status).toBe(502)
    expect(await get('/count', headers)).toBe(first.replace('1', '2'))
    expect((await Promise.all(ports.map(idsAt))).flat()).toEqual(['faults'])
  })
})
