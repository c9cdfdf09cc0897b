import { beforeAll, describe, expect, test, vi } from 'vitest'
import type { NodeProcess } from '../harness/node-process.ts'
import { INSTALL_TIMEOUT } from '../packaging/user-project.ts'
import { SLOW } from './recipe.ts'
import { addUser, testRenderedUsers, useRenderedApp } from './rendered-users.ts'

vi.setConfig({ testTimeout: 300_000 })

const app = await useRenderedApp('next', '--hostname')
const { recipe, origin, api, mocks, namesAt, openIn } = app
const pageFor = (url: string) => recipe.files['app/page.tsx']!.replace(api, url)
const REGISTRY = 'https://registry.npmjs.org'

beforeAll(async () => {
  await recipe.install(
    [
      'next@16.5.3',
      'react@19.3.1',
      'react-dom@19.3.1',
      'typescript@6.0.3',
      '@types/react@19.3.4',
      '@types/node@24.19.3',
    ],
    {
      'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
      'app/direct/page.tsx': `${pageFor(mocks)}export const dynamic = 'force-dynamic'`,
      'app/cached/page.tsx': pageFor(api).replace(`/users')`, `/users', { cache: 'force-cache' })`),
      'app/handler/route.js': `export const GET = async () => new Response(await (await fetch('${api}/users')).text())`,
      'app/users/[name]/page.jsx': `export const dynamicParams = false
        export const generateStaticParams = async () => (await fetch('${api}/users')).json()
        export default async ({ params }) => <li>{(await params).name}</li>`,
      'app/form/page.jsx': `async function add() {
          'use server'
          await fetch('${api}/users', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{ "name": "Acted" }' })
        }
        export default () => <form action={add}><button>Add</button></form>`,
      // Next.js has no switch for its update check.
      'mock/registry.mock.ts': `export default { url: '${REGISTRY}/*path', status: 503 }`,
    },
  )
  recipe.edit('mockdock.config.ts', `'${api}'`, `'${api}', '${REGISTRY}'`)
}, INSTALL_TIMEOUT)

describe('next dev', () => {
  let server: NodeProcess
  beforeAll(async () => {
    server = await recipe.serve(app.command, origin)
    // With no second try: Next.js takes requests before it has read its config.
    expect(await namesAt('/')).toEqual(['Ada'])
  }, INSTALL_TIMEOUT)

  testRenderedUsers(app, ['/', '/direct'], 'app/page.tsx')

  test('the refresh that follows a save asks the mocks again, in the sandbox of the page', async () => {
    const page = await openIn('refresh')
    // Next.js adds it once the page is hydrated, and can refresh only then.
    await page.locator('next-route-announcer').waitFor({ state: 'attached' })
    await expect
      .poll(async () => (await page.consoleMessages()).map((message) => message.text()), SLOW)
      .toContain('[HMR] connected')
    await addUser(page, 'Grace')
    recipe.edit('app/page.tsx', '<ul', '<ul className="again"')
    await page.locator('.again').waitFor()
    expect(await page.locator('.again > li').allTextContents()).toEqual(['Ada', 'Grace'])
  })

  test('an action and a route handler get the sandbox', async () => {
    const page = await openIn('action', '/form')
    await page.getByRole('button', { name: 'Add' }).click()
    const users = async () =>
      (await fetch(`${origin}/handler`, { headers: { 'X-Mock-Sandbox': 'action' } })).json()
    await expect.poll(users, SLOW).toMatchObject([{ name: 'Ada' }, { name: 'Acted' }])
    expect(await namesAt('/')).toEqual(['Ada'])
  })

  test('generateStaticParams, which runs in another process, gets the shared state', async () => {
    expect(await namesAt('/users/Ada')).toEqual(['Ada'])
    expect((await fetch(`${origin}/users/Real`)).status).toBe(404)
  })

  test('sandboxes share what Next.js caches', async () => {
    expect(await namesAt('/cached')).toEqual(['Ada'])
    expect(await namesAt('/cached', { 'X-Mock-Sandbox': 'action' })).toEqual(['Ada'])
  })

  test('one signal stops both servers', async () => {
    await server.stop()
    for (const url of [origin, mocks]) await expect(fetch(url)).rejects.toThrow('fetch failed')
  })
})

describe('next build', () => {
  const start = (line: string) => recipe.serve(line.replace('next dev', 'next start'), origin)

  test('calls the mocks when the command runs it', async () => {
    await recipe.run(recipe.commands[0]!.replace('next dev', 'next build'))
    const server = await start(app.command)
    for (const path of ['/', '/cached', '/users/Ada']) expect(await namesAt(path)).toEqual(['Ada'])
    expect(await (await fetch(`${origin}/handler`, { headers: { 'X-Mock-Scene': 'empty' } })).json()).toEqual(
      [{ id: 9, name: 'Nobody' }],
    )
    await server.stop()
  })

  test('calls the real API, whatever was cached from the mocks', async () => {
    await recipe.run('next build')
    await start(app.command.replace(/.* -- /, ''))
    for (const path of ['/', '/cached', '/users/Real']) expect(await namesAt(path)).toEqual(['Real'])
    expect(await (await fetch(`${origin}/api/users`)).json()).toMatchObject([{ name: 'Real' }])
  })
})
