import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createFolder, removeFolder } from '../../harness/app.ts'
import { Log } from '../../harness/log.ts'
import { NodeProcess } from '../../harness/node-process.ts'
import { writeFiles } from '../../harness/project.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'

const MISTAKES = [
  "api.get('/bots', {})",
  "api.put('/boats', {})",
  "api.get('/boats/{id}', { body: ({ params }) => ({ id: 1, title: params.slug }) })",
  "api.get('/boats', { body: ({ query }) => (query.pages ? [] : []) })",
  "api.post('/boats', { body: ({ body }) => ({ id: 1, title: body.name }) })",
  "api.get('/boats/{id}', { body: { id: '1', title: 'Gull' } })",
  "api.get('/boats/{id}', { body: () => ({ id: 1 }) })",
  "api.get('/boats/{id}', { body: { reason: 'Gone' } })",
  "api.get('/boats/{id}', { status: 404, body: { id: 1, title: 'Gull' } })",
  "api.get('/boats/{id}', { status: 418 })",
  "api.get('/boats/{id}', { patch: (boat) => ({ ...boat, title: 7 }) })",
  "api.get('/boats/{id}', { patch: { titel: 'Gull' } })",
  "api.get('/boats', { validator: { query: { pages: '2' } } })",
  "api.get('/boats/{id}', { sequence: [{ status: 404, body: { id: 1, title: 'Gull' } }] })",
  "api.delete('/boats/{id}', { status: 204, body: { reason: 'Gone' } })",
]

// `paths` has the form that openapi-typescript gives it.
const usage = `import { defineApi, defineMock, defineRows } from '@mockdock/core'
type Boat = { id: number; title: string }
type Json<Body> = { headers: { [name: string]: unknown }; content: { 'application/json': Body } }
type On<Given> = Given & Omit<{ query?: never; header?: never; path?: never; cookie?: never }, keyof Given>
interface paths {
  '/boats': {
    parameters: On<{}>
    get: { parameters: On<{ query?: { page?: number; kind?: 'sloop' | 'yawl' } }>; requestBody?: never; responses: { 200: Json<Boat[]> } }
    post: { parameters: On<{}>; requestBody: Json<{ title: string }>; responses: { 201: Json<Boat>; '4XX': Json<{ reason: string }> } }
    put?: never
  }
  '/boats/{id}': {
    get: { parameters: On<{ path: { id: number } }>; responses: { 200: Json<Boat>; 404: Json<{ reason: string }> } }
    delete: { parameters: On<{ path: { id: number } }>; responses: { 204: { content?: never }; default: Json<{ reason: string }> } }
  }
}
const api = defineApi<paths>()
export const boats = defineRows<Boat>('Boat', [{ title: 'Gull' }])
export default defineMock([
  api.get('/boats', { body: ({ query }) => boats.rows.slice(Number(query.page), query.kind?.length) }),
  api.post('/boats', { body: async ({ body }) => ({ id: 1, title: body.title }) }),
  api.post('/boats', { status: 422, body: { reason: 'No' }, validator: ({ body }) => body.title === '' }),
  api.get('/boats/{id}', { patch: (boat, { params }) => ({ ...boat, title: params.id }) }),
  api.get('/boats/{id}', { patch: { title: 'Gull' }, delay: 100, validator: { params: { id: '7' } } }),
  api.get('/boats/{id}', { sequence: [{ status: 404, body: { reason: 'Gone' } }, {}] }),
  api.delete('/boats/{id}', { status: 204 }),
  api.delete('/boats/{id}', { status: 503, body: { reason: 'Later' } }),
])
${MISTAKES.map((line) => `// @ts-expect-error\n${line}`).join('\n')}
`

test("defineApi takes mocks that fit the document's types, and refuses each kind of mistake", async () => {
  const root = createFolder(currentHome, 'api-types')
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    types: ['node'],
  }
  writeFiles(root, { 'api.mock.ts': usage, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const log = new Log()
  const tsc = new NodeProcess({ args: [binOf(join(currentHome, '..'), 'typescript')], cwd: root }, log)
  onTestFinished(() => tsc.stop().finally(() => removeFolder(root)))

  expect({ exit: await tsc.waitForExit(60_000), output: log.text }).toEqual({ exit: 0, output: '' })
})
