// What the recipes for Next.js and Nuxt both promise, for a page that lists the users of one resource.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { Page } from 'playwright-core'
import { afterAll, expect, test } from 'vitest'
import { useChromium } from '../browser/chromium.ts'
import { reservePort } from '../harness/ports.ts'
import { Recipe, SLOW } from './recipe.ts'

export interface RenderedApp {
  recipe: Recipe
  origin: string
  /** The API that the page names. A real server there knows one user, Real. */
  api: string
  /** The mock server. */
  mocks: string
  /** The page's command line, on the test's ports. */
  command: string
  /** The names in a page, as the server renders it. */
  namesAt: (path: string, headers?: Record<string, string>) => Promise<string[]>
  /** Opens a page with the cookie of a sandbox. */
  openIn: (sandbox: string, path?: string) => Promise<Page>
}

export async function useRenderedApp(page: string, hostFlag: string): Promise<RenderedApp> {
  const [port, apiPort, mockPort] = [await reservePort(), await reservePort(), await reservePort()]
  const [origin, api] = [`http://127.0.0.1:${port}`, `http://127.0.0.1:${apiPort}`]
  const backend = createServer((_, response) =>
    response.setHeader('Content-Type', 'application/json').end('[{ "id": 1, "name": "Real" }]'),
  )
  await once(backend.listen(apiPort, '127.0.0.1'), 'listening')
  afterAll(() => void backend.close())
  const recipe = new Recipe(page, { 'https://api.example.test': api, ' -- ': ` --port ${mockPort} -- ` })
  const open = useChromium()
  return {
    recipe,
    origin,
    api,
    mocks: `http://127.0.0.1:${mockPort}`,
    command: `${recipe.commands[0]} ${hostFlag} 127.0.0.1 --port ${port}`,
    async namesAt(path, headers) {
      const html = await (await fetch(origin + path, { headers: { accept: 'text/html', ...headers } })).text()
      return [...html.matchAll(/<li>([^<]*)<\/li>/g)].map(([, name]) => name!)
    },
    async openIn(sandbox, path = '/') {
      const tab = await open('about:blank')
      await tab.context().addCookies([{ name: 'mockdock-sandbox', value: sandbox, url: origin }])
      tab.setDefaultTimeout(SLOW.timeout)
      await tab.goto(origin + path)
      return tab
    },
  }
}

const POST = { method: 'POST', headers: { 'Content-Type': 'application/json' } }

/** From the browser, by the relative URL. */
export async function addUser(page: Page, name: string): Promise<void> {
  const init = { ...POST, body: JSON.stringify({ name }) }
  expect(await page.evaluate(async (given) => (await fetch('/api/users', given)).status, init)).toBe(201)
}

/** `paths` are pages that each list the users by another kind of call. `file` is the source of the first. */
export function testRenderedUsers(app: RenderedApp, paths: string[], file: string): void {
  const { recipe, origin, namesAt, openIn } = app

  test.for(paths)('20 requests for %s at once each get their own sandbox', async (path) => {
    const ids = Array.from({ length: 20 }, (_, index) => `s${paths.indexOf(path)}-${index}`)
    const marks = (id: string): Record<string, string> =>
      ids.indexOf(id) % 2 ? { 'X-Mock-Sandbox': id } : { cookie: `mockdock-sandbox=${id}` }
    for (const id of ids) {
      const init = { ...POST, headers: { ...POST.headers, ...marks(id) }, body: `{ "name": "${id}" }` }
      expect((await fetch(`${origin}/api/users`, init)).status).toBe(201)
    }
    const pages = await Promise.all(ids.map((id) => namesAt(path, marks(id))))
    expect(pages).toEqual(ids.map((id) => ['Ada', id]))
    expect(await namesAt(path)).toEqual(['Ada'])
  })

  test.for(paths)("%s gets its request's scene", async (path) => {
    const pages = await Promise.all([namesAt(path, { 'X-Mock-Scene': 'empty' }), namesAt(path)])
    expect(pages).toEqual([[], ['Ada']])
  })

  test('the server renders what the browser wrote, also after a save of the page and of the mock', async () => {
    const page = await openIn('saves')
    // It is polled, since a reload by the dev server may cut this one short.
    const reloaded = async (list: string): Promise<string[]> => {
      await page.reload()
      return page.locator(`${list} > li`).allTextContents()
    }
    await addUser(page, 'Grace')
    await expect.poll(() => reloaded('body ul'), SLOW).toEqual(['Ada', 'Grace'])

    await addUser(page, 'Edsger')
    recipe.edit(file, '<ul>', '<ul id="saved">')
    await expect.poll(() => reloaded('#saved'), SLOW).toEqual(['Ada', 'Grace', 'Edsger'])

    recipe.edit('mock/users.mock.ts', 'body: []', `body: [{ id: 9, name: 'Nobody' }]`)
    await expect.poll(() => namesAt('/', { 'X-Mock-Scene': 'empty' }), SLOW).toEqual(['Nobody'])
    await expect.poll(() => reloaded('#saved'), SLOW).toEqual(['Ada', 'Grace', 'Edsger'])
    expect(await namesAt('/')).toEqual(['Ada'])
  })
}
