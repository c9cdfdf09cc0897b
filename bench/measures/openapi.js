import { join } from 'node:path'
import { inTurns, median, throughput } from '../lib/load.js'
import { withPackage, writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { freePort, Server, using } from '../lib/server.js'

const COLLECTIONS = 200
const LAST_PATH = `/api/things${COLLECTIONS - 1}/7`
const OPTIONS = { openapi: 'openapi.yaml' }
const PRISM = join(import.meta.dirname, '../node_modules/@stoplight/prism-cli/dist/index.js')

const content = (schema) => `
          content:
            application/json:
              schema: ${schema}`

function operation(method, id, status, schema) {
  return `
    ${method}:
      operationId: ${id}
      summary: One of the operations of the benchmark
      responses:
        '${status}':
          description: It went well${schema ? content(schema) : ''}
        default:
          description: It went wrong${content("{ $ref: '#/components/schemas/Problem' }")}`
}

/** Five operations. */
function paths(index) {
  const thing = `{ $ref: '#/components/schemas/Thing${index}' }`
  return `
  /api/things${index}:${operation('get', `list${index}`, 200, `{ type: array, items: ${thing} }`)}${operation('post', `add${index}`, 201, thing)}
  /api/things${index}/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }${operation('get', `get${index}`, 200, thing)}${operation('put', `put${index}`, 200, thing)}${operation('delete', `delete${index}`, 204)}`
}

const schema = (index) => `
    Thing${index}:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, minimum: 1 }
        name: { type: string }
        status: { type: string, enum: [open, closed] }
        createdAt: { type: string, format: date-time }
        tags: { type: array, items: { type: string } }`

function writeDocument() {
  const each = (write) => Array.from({ length: COLLECTIONS }, (_, index) => write(index)).join('')
  const root = writeProject('openapi', {
    'openapi.yaml': `openapi: 3.0.3
info: { title: Things, version: '1' }
paths:${each(paths)}
components:
  schemas:
    Problem:
      type: object
      properties:
        message: { type: string }${each(schema)}
`,
  })
  return withPackage(root, 'openapi')
}

/** Until the first body, so that loading the generator and the validator counts too. */
async function coldStart(contender) {
  const server = await Server.onVite(contender, writeDocument(), OPTIONS)
  return using([server], async () => (await server.until(LAST_PATH, '"id":')) - server.startedAt)
}

export default async function openapi() {
  const [bare, ours] = (await inTurns(['limit', 'mockdock'], coldStart)).map(median)

  const root = writeDocument()
  const port = await freePort()
  const flags = ['--host', '127.0.0.1', '--port', String(port), '--verboseLevel', 'silent']
  const servers = [
    await Server.onVite('mockdock', root, OPTIONS),
    new Server(port, root, PRISM, ['mock', 'openapi.yaml', '--multiprocess=false', ...flags]),
  ]
  const [rate, prismRate] = await using(servers, async () => {
    await Promise.all(servers.map((server) => server.until(LAST_PATH, '"createdAt":', 200)))
    return throughput(servers.map(({ url }) => ({ url: url + LAST_PATH })))
  })

  table(
    `An OpenAPI document of ${round(COLLECTIONS * 5)} operations in YAML`,
    ['Added to a cold start, ms', 'Mockdock, requests/s', 'Prism 5.14, requests/s'],
    [[ours - bare, rate, prismRate].map((value) => round(value))],
  )
  target('Milliseconds added to the start', ours - bare, { atMost: 1000 })
  target("Times Prism's requests a second", rate / prismRate, { atLeast: 5 })
}
