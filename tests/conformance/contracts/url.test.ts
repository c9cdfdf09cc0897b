import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import {
  createProject,
  forSourceAndBuilt,
  forTarget,
  mockdock,
  readTree,
  startApp,
} from '../../harness/index.ts'
import { reservePort } from '../../harness/ports.ts'
import { object, openApi, returning } from '../../harness/openapi-documents.ts'

type Route = string | ((response: ServerResponse) => void)

const headers = { 'X-Api-Key': 'the-secret-key' }
const boats = openApi({ '/boats': returning({ const: 'boats' }) })
const redirect = (location: string) => (response: ServerResponse) =>
  response.writeHead(302, { location }).end()

async function serve(routes: Record<string, Route>) {
  const requests: IncomingMessage[] = []
  const server = createServer((request, response) => {
    requests.push(request)
    const route = routes[request.url!.split('?')[0]!]
    if (typeof route === 'function') route(response)
    else response.writeHead(route === undefined ? 404 : 200).end(route)
  })
  // Tests stop it, and then count on nothing else answering there.
  const port = await reservePort()
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const stop = () => server.close().closeAllConnections()
  onTestFinished(stop)
  return { url: `http://127.0.0.1:${port}`, requests, routes, stop }
}

const check = (openapi: object) =>
  mockdock(createProject({ 'mockdock.config.js': `export default ${JSON.stringify({ openapi })}` }), [
    'check',
  ])

forSourceAndBuilt('openapi from a URL', (target) => {
  test('is fetched with its headers, and follows $refs on its origin only', async () => {
    const other = await serve({ '/far.json': '{ "const": "leak" }' })
    const refs = {
      near: 'parts/near',
      far: `${other.url}/far.json`,
      moved: '/moved.json',
      local: '../../../local.json',
    }
    const fields = Object.fromEntries(Object.entries(refs).map(([name, $ref]) => [name, { $ref }]))
    const backend = await serve({
      '/docs': redirect('/v3/docs'),
      '/v3/docs': openApi({ '/boat': returning(object(fields)) }),
      '/v3/parts/near': '$ref: ../shared.json#/Rope',
      '/v3/shared.json': '{ "Rope": { "const": "hemp" } }',
      '/moved.json': redirect(`${other.url}/far.json`),
    })
    const app = await startApp(target, {
      tolerate: [/has the \$ref/],
      files: { 'local.json': '{ "const": "leak" }' },
      options: { openapi: { file: `${backend.url}/docs`, headers } },
    })
    const { json, text } = await app.get('/boat')
    expect(json.near).toBe('hemp')
    expect(text).not.toContain('leak')
    expect(other.requests).toEqual([])
    expect(new Set(backend.requests.map((each) => each.headers['x-api-key']))).toEqual(
      new Set(['the-secret-key']),
    )
    if (!target.isDeployed) await app.log.waitFor(refs.far, "not on the document's origin")
  })
})

forTarget('cli', 'openapi from a URL that fails', (cli) => {
  test('falls back on the last good copy', async () => {
    const backend = await serve({ '/docs': boats })
    const app = await startApp(cli, { args: ['--openapi', `${backend.url}/docs`] })
    expect(await app.mocked('/boats')).toBe('"boats"')
    backend.routes['/docs'] = '<p>Sign in</p>'
    await app.restart()
    await app.log.waitFor('is a page', 'last good copy')
    backend.stop()
    await app.restart()
    await app.log.waitFor('ECONNREFUSED', 'last good copy')
    expect(await app.mocked('/boats')).toBe('"boats"')
  })

  test.each<[string, Route]>([
    ['took over 1500 ms', (response) => response.write('{')],
    ['answered 401. Check openapi.headers', (response) => response.writeHead(401).end()],
    ['not an OpenAPI document', '{ "error": true }'],
    ['redirects over 10 times', redirect('/docs')],
    ['over the limit of 50 MB', (response) => response.end(Buffer.alloc(51 * 1024 * 1024, ' '))],
  ])('says that it %s', async (reason, route) => {
    const { url } = await serve({ '/docs': route })
    const timeout = reason.startsWith('took') ? 1500 : undefined
    const { exit, output } = await check({ file: `${url}/docs?key=the-secret-key`, headers, timeout })
    expect(output).toContain(reason)
    expect(output).not.toContain('the-secret-key')
    expect(exit).toBe(1)
  })

  test('sends no headers after a redirect to another origin', async () => {
    const other = await serve({ '/docs': boats })
    const { url } = await serve({ '/docs': redirect(`${other.url}/docs`) })
    expect((await check({ file: `${url}/docs`, headers })).exit).toBe(0)
    expect(other.requests.map((each) => each.headers['x-api-key'])).toEqual([undefined])
  })

  test('a build holds the document, but no secret and no local file that it names', async () => {
    const { url } = await serve({
      '/docs': openApi({ '/ferries': returning({ $ref: '../../../local.json' }) }),
    })
    const openapi = { file: `${url.replace('//', '//me:the-secret-key@')}/docs?key=the-secret-key`, headers }
    const root = createProject({
      'mockdock.config.js': `export default ${JSON.stringify({ openapi })}`,
      'local.json': '{ "const": "the-secret-key" }',
    })
    expect((await mockdock(root, ['build'])).exit).toBe(0)
    const built = Object.values(readTree(join(root, 'mockServer'))).join('')
    expect([built.includes('/ferries'), built.includes('the-secret-key')]).toEqual([true, false])
  })
})
