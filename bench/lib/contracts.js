// Contracts of any size.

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

/** In YAML, with five operations for each collection. */
export function openApiDocument(collections) {
  const each = (write) => Array.from({ length: collections }, (_, index) => write(index)).join('')
  return `openapi: 3.0.3
info: { title: Things, version: '1' }
paths:${each(paths)}
components:
  schemas:
    Problem:
      type: object
      properties:
        message: { type: string }${each(schema)}
`
}

/** Seven types for each thing. 211 make 1,480 types and a megabyte, as a large public schema has. */
export function graphqlSchema(things) {
  const about = `"""${'What this is for, and who may read it. '.repeat(2)}"""`
  const fields = (text) =>
    text
      .split(', ')
      .map((field) => `${about}\n${field}\n`)
      .join('')
  const own =
    'name: String!, slug: String!, description: String, createdAt: DateTime!, price: Float, isActive: Boolean!, quantity: Int'
  const each = (write) => Array.from({ length: things }, (_, n) => write(`Thing${n}`, n)).join('\n')
  const types = each(
    (name, n) => `
type ${name} implements Node { ${fields(`id: ID!, ${own}, status: ${name}Status!, owner: Thing${(n + 1) % things}!, parts(first: Int): Thing${(n + 7) % things}Connection`)} }
enum ${name}Status { ${fields('DRAFT, ACTIVE, CLOSED')} }
type ${name}Edge { ${fields(`node: ${name}!, cursor: String!`)} }
type ${name}Connection { ${fields(`edges: [${name}Edge!]!, pageInfo: PageInfo!, totalCount: Int`)} }
input ${name}Input { ${fields(own)} }
input ${name}Filter { ${fields(own.replaceAll('!', ''))} }
type ${name}Payload { ${fields(`thing: ${name}, errors: [String!]!`)} }`,
  )
  return `scalar DateTime
interface Node { id: ID! }
type PageInfo { hasNextPage: Boolean!, endCursor: String }
type Query { ${each((name, n) => `thing${n}(id: ID!): ${name} things${n}(first: Int, filter: ${name}Filter): ${name}Connection`)} }
type Mutation { ${each((name) => `create${name}(input: ${name}Input!): ${name}Payload`)} }
${types}`
}

/** A service of two methods. */
export const protoFile = (index) => `syntax = "proto3";
package shop.v${index};
message Thing { string id = 1; string name = 2; int32 count = 3; repeated string tags = 4; }
message GetThingRequest { string id = 1; }
message ListThingsRequest { int32 page_size = 1; string page_token = 2; }
message ListThingsResponse { repeated Thing things = 1; string next_page_token = 2; }
service Things {
  rpc GetThing(GetThingRequest) returns (Thing);
  rpc ListThings(ListThingsRequest) returns (ListThingsResponse);
}`
