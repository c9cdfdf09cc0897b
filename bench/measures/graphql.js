import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema, getNamedType, isLeafType, isObjectType, isRequiredArgument } from 'graphql'
import { graphqlSchema } from '../lib/contracts.js'
import { inTurns, median } from '../lib/load.js'
import { withPackage, writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { freePort, Server, using } from '../lib/server.js'

const THINGS = 211
const TEXTS = 200
const CALLERS = 10
const CALLS = 1000
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5)
/** Both servers gain speed for this many rounds. */
const WARM_UP = 5
const SANDBOXES = 50
const PING = '/graphql?query=%7B__typename%7D'

/** Look-ups and lists, two levels deep. A list asks for two items, which is what the peer always gives. */
function queriesOf(schema) {
  const pageOf = ({ args }) => (args.some(({ name }) => name === 'first') ? '(first: 2)' : '')
  const select = (wrapped, depth, turn) => {
    const type = getNamedType(wrapped)
    if (isLeafType(type)) return ''
    const all = isObjectType(type)
      ? Object.values(type.getFields()).filter(({ args }) => !args.some(isRequiredArgument))
      : []
    const leaves = all.filter((field) => isLeafType(getNamedType(field.type)))
    const nested = all.filter(
      (field) => !leaves.includes(field) && (depth > 0 || /^(?:edges|node)$/.test(field.name)),
    )
    const chosen = [...leaves.slice(turn % 3, (turn % 3) + 6), ...nested.slice(0, 2)]
    const inner = (field) => select(field.type, depth - Number(!/^(?:edges|node)$/.test(field.name)), turn)
    return `{ __typename ${chosen.map((field) => field.name + pageOf(field) + inner(field)).join(' ')} }`
  }
  const takesId = ({ args }) => args.some(({ name }) => name === 'id')
  const roots = Object.values(schema.getQueryType().getFields()).filter(
    (field) =>
      (takesId(field) || pageOf(field)) &&
      field.args.every((arg) => arg.name === 'id' || !isRequiredArgument(arg)),
  )
  return Array.from({ length: TEXTS }, (_, turn) => {
    const field = roots[turn % roots.length]
    const [head, args] = takesId(field) ? ['($id: ID!)', '(id: $id)'] : ['', pageOf(field)]
    return `query Q${turn}${head} { ${field.name}${args} ${select(field.type, 1, turn)} }`
  })
}

async function ask(server, query, id, headers) {
  const response = await fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify({ query, variables: { id: String(id) } }),
  })
  const { data, errors } = await response.json()
  if (!data || errors) throw new Error(`${query} gave ${JSON.stringify(errors)}`)
}

let sent = 0

/** Queries for each second of the server's own CPU time, which other work on the machine does not change. */
async function rateOf(server, queries, isEachNew) {
  const [before, end] = [await server.cpu(), sent + CALLS]
  const caller = async () => {
    while (sent < end) {
      const turn = sent++
      await ask(
        server,
        isEachNew ? queries[turn % TEXTS].replace('Q', `Q${turn}_`) : queries[turn % TEXTS],
        1 + (turn % 23),
      )
    }
  }
  await Promise.all(Array.from({ length: CALLERS }, caller))
  return (CALLS * 1000) / ((await server.cpu()) - before)
}

async function startOf(root, options) {
  return using([await Server.onVite('mockdock', root, options)], async (server) => {
    const answeredAt = await server.until(options.graphql ? PING : '/api/ping', 'Query')
    return { wall: answeredAt - server.startedAt, cpu: await server.cpu() }
  })
}

export default async function graphql() {
  const own = process.env.BENCH_GRAPHQL_SCHEMA
  const sdl = own ? readFileSync(own, 'utf8') : graphqlSchema(THINGS)
  const files = { 'schema.graphql': sdl, 'mock/ping.mock.json': '{ "url": "/api/ping", "body": "Query" }' }
  const root = withPackage(writeProject('graphql', files), 'graphql')
  const options = { graphql: 'schema.graphql' }
  const queries = queriesOf(buildSchema(sdl))

  const [without, withSchema] = await inTurns([{}, options], (each) => startOf(root, each), ROUNDS)
  const added = (clock) => median(withSchema.map((start, turn) => start[clock] - without[turn][clock]))
  table('What the schema adds to a start', ['ms', 'ms of CPU'], [[round(added('wall')), round(added('cpu'))]])
  target('Milliseconds added', added('wall'), { atMost: 1000 })

  const port = await freePort()
  const peerScript = join(import.meta.dirname, '../lib/graphql-process.js')
  const servers = [
    await Server.onVite('mockdock', root, options),
    new Server(port, root, peerScript, [String(port), join(root, 'schema.graphql')]),
  ]
  await using(servers, async (mockdock) => {
    for (const server of servers) await server.until(PING, 'Query')
    const ratesOf = async (isEachNew) => {
      const [ours, peers] = await inTurns(
        servers,
        (server) => rateOf(server, queries, isEachNew),
        ROUNDS + WARM_UP,
      )
      return [median(ours.slice(WARM_UP)), median(peers.slice(WARM_UP))]
    }
    const [varied, unseen] = [await ratesOf(false), await ratesOf(true)]
    table(
      'Queries for each second of CPU',
      ['Queries', 'Mockdock', '@graphql-tools/mock behind graphql-http'],
      [
        [`${TEXTS} texts, with changing variables`, ...varied.map((rate) => round(rate))],
        ['No text twice', ...unseen.map((rate) => round(rate))],
      ],
    )
    target("Times the peer's rate", varied[0] / varied[1], { atLeast: 2 })

    const before = await mockdock.heap()
    const times = []
    for (let index = 0; index < SANDBOXES; index++) {
      const startedAt = performance.now()
      await ask(mockdock, queries[index], 1, { 'X-Mock-Sandbox': `held${index}` })
      times.push(performance.now() - startedAt)
    }
    const kilobytes = (((await mockdock.heap()) - before) / SANDBOXES) * 1024
    target("Milliseconds to a new sandbox's first answer", median(times), { atMost: 20 })
    target('KB of heap for each sandbox', kilobytes, { atMost: 1024 })
  })
}
