import { median } from '../lib/load.js'
import { withPackage, writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const SCHEMAS = 400
const OPERATIONS = 350

const ref = (index) => ({ $ref: `#/components/schemas/Thing${index % SCHEMAS}` })
const fields = (count, name, schemaOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${name}_${index}`, schemaOf(index)]))
const listOf = (items) => ({
  type: 'object',
  required: ['data', 'has_more'],
  properties: { data: { type: 'array', items }, has_more: { type: 'boolean' } },
})

/** As in Stripe's document, a field holds an id or the thing itself, so every schema reaches all the others. */
const schema = (index) => ({
  type: 'object',
  required: ['id', 'object'],
  properties: {
    id: { type: 'string', maxLength: 5000 },
    object: { type: 'string', enum: [`thing${index}`] },
    ...fields(16, 'plain', (at) => ({
      type: ['string', 'integer', 'boolean'][at % 3],
      nullable: true,
      description: `Field ${at} of thing ${index}. `.repeat(8),
    })),
    ...fields(4, 'expandable', (at) => ({ anyOf: [{ type: 'string' }, ref(index * 7 + at + 1)] })),
    ...fields(2, 'nested', (at) => ({ anyOf: [ref(index * 13 + at + 1)], nullable: true })),
    children: listOf(ref(index + 1)),
  },
})

const operation = (index) => ({
  parameters: ['limit', 'starting_after'].map((name) => ({ name, in: 'query', schema: { type: 'string' } })),
  responses: {
    200: {
      description: 'It went well',
      content: { 'application/json': { schema: index % 4 === 0 ? listOf(ref(index)) : ref(index) } },
    },
  },
})

export default async function openapiLinked() {
  const paths = Array.from({ length: OPERATIONS }, (_, index) => `/api/things${index}`)
  const document = {
    openapi: '3.0.3',
    info: { title: 'Linked things', version: '1' },
    paths: {
      '/api/ready': { get: { responses: { 200: { content: { 'text/plain': { example: 'ready' } } } } } },
      ...Object.fromEntries(paths.map((path, index) => [path, { get: operation(index) }])),
    },
    components: {
      schemas: Object.fromEntries(
        Array.from({ length: SCHEMAS }, (_, index) => [`Thing${index}`, schema(index)]),
      ),
    },
  }
  const root = withPackage(
    writeProject('openapi-linked', { 'openapi.json': JSON.stringify(document) }),
    'openapi',
  )
  const server = await Server.onVite('mockdock', root, { openapi: 'openapi.json' })
  const [time, before, after] = await using([server], async () => {
    await server.until('/api/ready', 'ready')
    const atStart = server.memory()
    const times = []
    for (const path of paths) {
      const start = performance.now()
      times.push((await server.until(path, '"id":')) - start)
    }
    return [median(times), atStart, server.memory()]
  })

  table(
    `An OpenAPI document of ${SCHEMAS} schemas that all reach each other`,
    ['Median first answer, ms', 'Resident at the start, MB', `After ${OPERATIONS} operations, MB`],
    [[round(time, 1), round(before), round(after)]],
  )
  target('Milliseconds for a first answer', time, { atMost: 50 })
  target('Resident megabytes', after, { atMost: 250 })
}
