import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createFolder, removeFolder } from '../../harness/app.ts'
import { Log } from '../../harness/log.ts'
import { NodeProcess } from '../../harness/node-process.ts'
import { writeFiles } from '../../harness/project.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'

const usage = (
  specifier: string,
) => `import { createDefineMock, createSSEStream, defineGraphql, defineMock, defineMockData } from '${specifier}'
import type { DocumentNode } from 'graphql'
import type {
  FormidableFile, MockHttpItem, MockOptions, MockRequest, MockResponse, MockServerPluginOptions, MockWebsocketItem,
} from '${specifier}'

export const typedParams = defineMock({
  url: '/api/:id/files/*path{/:version}',
  body({ params }) {
    const id: string = params.id
    const path: string[] = params.path
    // @ts-expect-error An optional parameter may be absent.
    const version: string = params.version
    // @ts-expect-error The url has no such parameter.
    params.other
    return { id, path, version }
  },
})

export const list = defineMock([
  { url: '/api/a/:id', body: ({ params, query }) => [params.id, query.q] },
  { url: /b/, method: ['get', 'PUT'], status: ({ query }) => (query.q ? 200 : 404), delay: [1, 2], body: null },
  { url: '/api/c', validator: { query: { page: 1, q: /a/ } }, cookies: { a: ['1', { path: '/' }] } },
  { url: '/api/d', response: (req, res) => void createSSEStream(req, res).write({ data: { a: 1 } }) },
  { url: '/ws', ws: true, setup: (wss, { onCleanup }) => onCleanup(() => wss.clients.clear()) },
])

declare const boatQuery: DocumentNode & {
  __apiType?: (variables: { id: number }) => { boat: { title: string } }
}
defineGraphql(boatQuery, { data: ({ variables }) => ({ boat: { title: variables.id.toFixed() } }) })
// @ts-expect-error The title is text.
defineGraphql(boatQuery, { data: { boat: { title: 7 } } })
// @ts-expect-error The operation has no such variable.
defineGraphql(boatQuery, { validator: { variables: { slug: 'a' } } })

// @ts-expect-error A mock has no such field.
defineMock({ url: '/api/e', dealy: 1 })

const http: MockHttpItem = {
  url: '/api/upload',
  response(req: MockRequest, res: MockResponse) {
    const files: FormidableFile = req.body.files
    res.setCookie('path', [files].flat()[0].filepath)
  },
}
const socket: MockWebsocketItem = { url: '/ws', ws: true, setup: (wss) => void wss.on('connection', (ws) => ws.send('hi')) }
export const all: MockOptions = [http, socket]
export const transformed = createDefineMock((mock) => void (mock.enabled = true))({ url: '/api/f', body: 0 })
export const options: MockServerPluginOptions = { prefix: '/api', log: 'debug', cors: { credentials: true } }

const counter = defineMockData('counter', { n: 0 })
const [get, set] = counter
set((data) => void data.n++)
export const sum: number = get().n + counter.value.n
// @ts-expect-error The data keeps the type of its initial value.
set('text')
`

test('mock files type-check against the core and each adapter', async () => {
  const root = createFolder(currentHome, 'types')
  const packages = ['core', 'vite', 'rspack', 'rsbuild']
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    types: ['node'],
  }
  writeFiles(root, {
    ...Object.fromEntries(packages.map((name) => [`${name}.mock.ts`, usage(`@mockdock/${name}`)])),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  const log = new Log()
  const tsc = new NodeProcess({ args: [binOf(join(currentHome, '..'), 'typescript')], cwd: root }, log)
  onTestFinished(() => tsc.stop().finally(() => removeFolder(root)))

  expect({ exit: await tsc.waitForExit(60_000), output: log.text }).toEqual({ exit: 0, output: '' })
})
