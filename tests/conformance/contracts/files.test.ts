import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import {
  createProject,
  forEachHost,
  forTarget,
  mockdock,
  mockFile,
  startApp,
  useApp,
} from '../../harness/index.ts'
import { json, object, openApi, returning } from '../../harness/openapi-documents.ts'

const boats = openApi({ '/boats': returning(object({ id: { type: 'integer' } })) })

forEachHost('openapi files', (host) => {
  const app = useApp(host, {
    options: { openapi: 'api/main.json' },
    files: {
      'api/main.json': openApi({ '/flag': returning({ $ref: 'Flag.yaml' }) }),
      'api/Flag.yaml': 'const: red',
    },
  })

  test('are all watched', async () => {
    const read = (path: string) => expect.poll(() => app.mocked(path))
    await read('/flag').toBe('"red"')
    app.write({ 'api/Flag.yaml': 'const: blue' })
    await read('/flag').toBe('"blue"')
    app.write({ 'api/main.json': openApi({ '/mast': returning({ const: 1 }) }) })
    await read('/mast').toBe('1')
    await read('/flag').toBeUndefined()
  })
})

forTarget('cli', 'openapi faults', (cli) => {
  const app = useApp(cli, {
    args: ['broken.yaml', 'odd.json', 'other.json', 'absent.yaml', 'boats.json'].flatMap((file) => [
      '--openapi',
      file,
    ]),
    tolerate: [/broken\.yaml|odd\.json|other\.json|absent\.yaml/],
    files: {
      'boats.json': boats,
      'broken.yaml': 'openapi: 3.0.3\npaths:\n  /a: b: c\n',
      'other.json': '{ "name": "not a contract" }',
      'odd.json': openApi({
        '/bad': { get: 'nonsense' },
        '/lost': returning({ $ref: '#/components/schemas/Nothing' }),
        '/odd': returning(
          object({
            a: { type: 'string', pattern: '(?P<x', minLength: 'two', required: true },
            b: { const: 1 },
          }),
        ),
        '/endless': returning({ type: 'array', minItems: 1e9 }),
        '/circular': returning({
          allOf: [{ $ref: '#/paths/~1circular/get/responses/200/content/application~1json/schema' }],
        }),
        '/impossible': returning({ type: 'integer', minimum: 2, maximum: 1 }),
      }),
      'mock/a.mock.ts': mockFile(`{ url: '/hand', body: 'hand' }, { url: '/boats', body: { id: 1 } }`),
    },
  })

  test('a document that cannot be read is reported, and the other mocks are served', async () => {
    await app.log.waitFor('broken.yaml:3')
    await app.log.waitFor('other.json', 'not an OpenAPI document')
    await app.log.waitFor('absent.yaml')
    expect(await app.mocked('/hand')).toBe('hand')
  })

  test('a bad operation, reference or keyword loses only itself', async () => {
    await app.log.waitFor(app.placeOf('odd.json', '/bad'), 'GET /bad is skipped')
    await app.log.waitFor(app.placeOf('odd.json', 'Nothing'), 'points to nothing')
    expect((await app.get('/odd')).json).toEqual({ a: expect.any(String), b: 1 })
    expect((await app.get('/lost')).status).toBe(200)
    expect((await app.get('/impossible')).status).toBe(200)
    await app.log.waitFor('GET /impossible', 'no valid data')
    expect((await app.get('/endless')).json).toEqual({})
    await app.log.waitFor('GET /endless', 'no valid data')
    expect((await app.get('/circular')).status).toBe(200)
    await app.log.waitFor('GET /circular', 'cannot be checked')
  })

  test('a document that appears is served, and its remote $ref is named but not fetched', async () => {
    const $ref = `${app.backend.url}/Boat.yaml`
    app.write({
      'absent.yaml': openApi({ '/remote': returning(object({ boat: { $ref }, n: { const: 1 } })) }),
    })
    await app.log.waitFor($ref, 'nothing is fetched')
    await expect.poll(async () => (await app.get('/remote')).json?.n).toBe(1)
    expect(app.backend.requests).toEqual([])
  })

  test('a response is checked again when the document changes', async () => {
    await app.get('/boats')
    const changed = {
      '/boats': returning(object({ id: { type: 'string' } })),
      '/new': returning({ const: 1 }),
    }
    app.write({ 'boats.json': openApi(changed) })
    await expect.poll(() => app.mocked('/new')).toBe('1')
    await app.get('/boats')
    await app.log.waitFor('mock/a.mock.ts', '$.id must be string')
  })
})

forTarget('cli', 'openapi and the command', (cli) => {
  const check = (mocks: string) =>
    mockdock(createProject({ 'boats.json': boats, 'mock/a.mock.ts': mockFile(mocks) }), [
      'check',
      '--openapi',
      'boats.json',
    ])

  test('check exits 1 for a static body that breaks the contract', async () => {
    const { exit, output } = await check(`{ url: '/boats', body: { id: 'x' } }`)
    expect(output).toMatch(/mock\/a\.mock\.ts:3 .*\$\.id must be integer/)
    expect(exit).toBe(1)
  })

  test('check only warns of a mock that the contract lacks', async () => {
    const { exit, output } = await check(`{ url: '/boats', body: { id: 1 } },\n{ url: '/planes', body: [] }`)
    expect(output).toMatch(/mock\/a\.mock\.ts:4 is not in the contract.*\/planes/)
    expect(output).not.toContain('breaks the contract')
    expect(exit).toBe(0)
  })

  test('says what to install where the package is missing', async () => {
    const root = mkdtempSync(join(tmpdir(), 'mockdock-test-'))
    onTestFinished(() => rmSync(root, { recursive: true }))
    writeFileSync(join(root, 'boats.json'), boats)
    const { exit, output } = await mockdock(root, ['check', '--openapi', 'boats.json'])
    expect(output).toContain('npm install -D @mockdock/openapi')
    expect(exit).toBe(1)
  })

  test('made data is the same after a restart', async () => {
    const schema = object({ code: { type: 'string', pattern: '^[a-z]{20}$' } })
    const files = { 'a.json': openApi({ '/a': { get: { responses: { 200: json({ schema }) } } } }) }
    const app = await startApp(cli, { files, options: { openapi: { file: 'a.json' } } })
    const before = (await app.get('/a')).json
    await app.restart()
    expect(before.code).toMatch(/^[a-z]{20}$/)
    expect((await app.get('/a')).json).toEqual(before)
  })
})
