import type { App } from '../../harness/index.ts'

export const schema = `
scalar DateTime
scalar Upload
scalar Colour
interface Node { id: ID! }
enum Status { AFLOAT SUNK }
type Owner implements Node { id: ID!, name: String!, email: String!, boats: [Boat!]! }
type Boat implements Node {
  id: ID!, title: String!, length: Int!, status: Status!, starred: Boolean!, colour: Colour, builtAt: DateTime!
  owner: Owner!, notes: [Note!]!, engine: Engine!
}
type Engine { power: Float! }
type Note { id: ID!, text: String! }
type Port { id: Int!, name: String!, country: String! }
type Photo { id: ID!, filename: String!, size: Int! }
type Settings { theme: String!, compact: Boolean! }
type NotFoundError { message: String! }
union PortResult = NotFoundError | Port
union Found = Boat | Owner
type PageInfo { hasNextPage: Boolean!, hasPreviousPage: Boolean!, startCursor: String, endCursor: String }
type BoatEdge { cursor: String!, node: Boat! }
type BoatConnection { edges: [BoatEdge!]!, nodes: [Boat!]!, pageInfo: PageInfo!, totalCount: Int! }
type NotePage { items: [Note!]!, total: Int!, hasMore: Boolean! }
input BoatFilter { status: Status, search: String, ownerId: ID }
enum BoatOrder { TITLE_ASC LENGTH_DESC }
input BoatInput { id: ID, title: String, length: Int, ownerId: ID, clientMutationId: String }
type UserError { message: String! }
type BoatPayload { boat: Boat, boatEdge: BoatEdge, userErrors: [UserError!]!, clientMutationId: String }
type DeletePayload { deletedId: ID, success: Boolean! }
type Query {
  motto: String!, node(id: ID!): Node, boat(id: ID!): Boat, owner(id: ID!): Owner, search(text: String): [Found!]!
  boats(first: Int, after: String, last: Int, before: String, filter: BoatFilter, orderBy: BoatOrder): BoatConnection!
  ports: [Port!]!, port(id: Int!): PortResult!, notes(limit: Int, offset: Int): NotePage!, settings: Settings!, broken: String
}
type Mutation {
  createBoat(input: BoatInput!): BoatPayload!, boatUpdate(input: BoatInput!): BoatPayload!, deleteBoat(id: ID!): DeletePayload!
  starBoat(id: ID!): Boat, removeFlag(boatId: ID!): Boat, addNote(boatId: ID!, text: String!): Note!, deletePorts(ids: [Int!]!): Boolean!
  updateSettings(theme: String): Settings!, uploadPhoto(file: Upload!): Photo!
}
type Subscription { tide: Int!, boatCreated: Boat!, boatUpdated(id: ID!): Boat! }
`

export function graphqlFile(list: string, preamble = ''): string {
  return `import { defineGraphql, defineResolvers, defineRows } from '@mockdock/core'
${preamble}
export default [${list}]
`
}

export function asker(app: App, url = '/graphql') {
  return async (query: string, variables?: object, headers?: Record<string, string>) =>
    (await app.post(url, { json: { query, variables }, headers })).json
}

/** A graphql-ws connection with one operation on it. */
export async function subscribe(app: App, query: string, headers = {}) {
  const socket = await app.connect('/graphql', { protocol: 'graphql-transport-ws', headers })
  await socket.ask(JSON.stringify({ type: 'connection_init', payload: { token: 'abc' } }))
  socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload: { query } }))
  return { socket, next: async () => JSON.parse(await socket.next()) }
}
