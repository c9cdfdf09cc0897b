import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inTurns, median } from '../lib/load.js'
import { writeProject } from '../lib/project.js'
import { range, round, table, target } from '../lib/report.js'
import { freePort, Server, using } from '../lib/server.js'

const MOCKDOCK = join(import.meta.dirname, '../../packages/cli/bin/mockdock.js')
const JSON_SERVER = join(import.meta.dirname, '../node_modules/json-server/lib/cli/bin.js')
const LARGE = 100_000
/** For each number of rows, the requests in a sample. */
const REQUESTS = new Map([
  [1000, 20],
  [LARGE, 2],
])
const ROUNDS = 5
const SANDBOXES = 20
const TEAMS = 100

const userAt = (index, count) => ({
  name: `User ${(index * 7919) % count}`,
  age: 18 + (index % 61),
  role: ['admin', 'editor', 'viewer'][index % 3],
  teamId: 1 + (index % TEAMS),
  home: { city: ['Oslo', 'Lima', 'Pune', 'Kobe', 'Cork'][index % 5] },
})
const listOf = (length, make) =>
  Array.from({ length }, (_, index) => ({ id: index + 1, ...make(index, length) }))

/** As json-server writes them. */
function filesOf(count) {
  const users = listOf(count, userAt)
  const teams = listOf(TEAMS, (index) => ({ name: `Team ${index}` }))
  const tags = listOf(3, (index) => ({ name: `Tag ${index}` }))
  return {
    database: { 'db.json': JSON.stringify({ users, teams, tags }, null, 2) },
    resource: {
      'mock/users.json': JSON.stringify(users, null, 2),
      'mock/rows.mock.json': JSON.stringify([
        { resource: '/users', data: { $file: './users.json' }, persist: 'saved.json' },
        { resource: '/tags', data: tags },
      ]),
    },
  }
}

/** Each is a command as its users run it, with the log off. The last is the one to compare with. */
const CONTENDERS = [
  {
    name: 'Database',
    files: 'database',
    saved: 'db.json',
    script: MOCKDOCK,
    args: 'db.json --persist --log error',
  },
  { name: 'Resource', files: 'resource', saved: 'saved.json', script: MOCKDOCK, args: '--log error' },
  { name: 'json-server 0.17', files: 'database', script: JSON_SERVER, args: 'db.json --quiet --no-gzip' },
]

const PAGE = '_page=5&_limit=20'
/** The method, path and body of the nth request among `count` rows. Writes are spread over the list. */
const OPERATIONS = {
  'Get by id': (nth, count) => ['GET', `/users/${count - nth}`],
  'A page': () => ['GET', `/users?${PAGE}`],
  'A filtered page': () => ['GET', `/users?role=editor&age_gte=30&${PAGE}`],
  'A sorted page': () => ['GET', `/users?_sort=name&_order=desc&${PAGE}`],
  'A searched page': () => ['GET', `/users?q=oslo&${PAGE}`],
  _embed: (nth) => ['GET', `/teams/${1 + (nth % TEAMS)}?_embed=users`],
  POST: (nth, count) => ['POST', '/users', userAt(nth, count)],
  PUT: (nth, count) => ['PUT', `/users/${1 + ((nth * 7919) % count)}`, { ...userAt(nth, count), age: 99 }],
  PATCH: (nth, count) => ['PATCH', `/users/${1 + ((nth * 7919) % count)}`, { age: 100 }],
  DELETE: (nth, count) => ['DELETE', `/users/${1 + ((nth * 7919) % count)}`],
}

async function send(server, [method, path, json], headers) {
  const response = await fetch(server.url + path, {
    method,
    headers: { 'Content-Type': 'application/json', ...headers },
    body: json && JSON.stringify(json),
  })
  const text = await response.text()
  if (!response.ok) throw new Error(`${method} ${server.url}${path} gave ${response.status}: ${text}`)
  return text
}

async function start({ script, args, root }) {
  const port = await freePort()
  return new Server(port, root, script, [...args.split(' '), '--host', '127.0.0.1', '--port', String(port)])
}

const ready = (server) => server.until('/users/1', 'User 0', 5)

async function timeStart(contender) {
  return using([await start(contender)], async (server) => (await ready(server)) - server.startedAt)
}

/** A row as text, whatever the order of its fields. */
const spell = (text) =>
  JSON.stringify(JSON.parse(text), ['id', 'users', ...Object.keys(userAt(0, 1)), 'city'])

/** One request at a time: json-server may finish too few in a second for a rate to mean much. */
async function timeOperation(name, servers, count) {
  const cases = servers.map((server) => ({ server, answers: [] }))
  const sample = async ({ server, answers }) => {
    const startedAt = performance.now()
    for (let left = REQUESTS.get(count); left > 0; left--)
      answers.push(await send(server, OPERATIONS[name](answers.length, count)))
    return (performance.now() - startedAt) / REQUESTS.get(count)
  }
  const samples = await inTurns(cases, sample, ROUNDS + 1)
  if (new Set(cases.map(({ answers }) => answers.map(spell).join())).size > 1)
    throw new Error(`The servers answer "${name}" differently`)
  return samples.map(([first, ...later]) => ({ first, later }))
}

async function timeOperations(contenders, count) {
  return using(await Promise.all(contenders.map(start)), async (...servers) => {
    await Promise.all(servers.map(ready))
    const results = new Map()
    for (const name of Object.keys(OPERATIONS)) {
      // A resource has no relations.
      const able = servers.filter((_, index) => name !== '_embed' || contenders[index].files === 'database')
      const timed = await timeOperation(name, able, count)
      results.set(
        name,
        servers.map((server) => timed[able.indexOf(server)]),
      )
    }
    for (const [index, { name, root, saved }] of contenders.entries()) {
      if (!saved) continue
      await send(servers[index], ['POST', '/users', { name: 'The last' }])
      const stored = JSON.parse(readFileSync(join(root, saved), 'utf8'))
      if (JSON.stringify(stored.users ?? stored) !== (await send(servers[index], ['GET', '/users'])))
        throw new Error(`${name}: the file does not have every write that was answered`)
    }
    return results
  })
}

/** What a new sandbox costs that reads three rows, beside the large list. */
async function timeSandboxes({ root, files }) {
  const database = files === 'database' ? { file: 'db.json', persist: true } : undefined
  const vite = await Server.onVite('mockdock', root, { prefix: ['/users', '/tags'], database })
  return using([vite], async (server) => {
    await ready(server)
    const before = await server.heap()
    const times = []
    for (let index = 0; index < SANDBOXES; index++) {
      const startedAt = performance.now()
      const text = await send(server, ['GET', '/tags'], { 'X-Mock-Sandbox': `test${index}` })
      times.push(performance.now() - startedAt)
      if (JSON.parse(text).length !== 3) throw new Error(`A sandbox got ${text}`)
    }
    return { times, kilobytes: (((await server.heap()) - before) / SANDBOXES) * 1024 }
  })
}

export default async function resources() {
  for (const count of REQUESTS.keys()) {
    const files = filesOf(count)
    const contenders = CONTENDERS.map((each, index) => ({
      ...each,
      root: writeProject(`resources-${index}`, files[each.files]),
    }))
    const ours = contenders.slice(0, -1)
    const starts = await inTurns(contenders, timeStart, ROUNDS)
    const sandboxes = count === LARGE ? (await inTurns(ours, timeSandboxes, 1)).flat() : []
    const results = await timeOperations(contenders, count)
    table(
      `Among ${round(count)} rows, ms`,
      ['Measure', ...contenders.map(({ name }) => name)],
      [
        ['From the command to the first answer', ...starts.map((times) => range(times, 0))],
        ...[...results].map(([name, timed]) => [
          name,
          ...timed.map((each) => (each ? range(each.later, 1) : '')),
        ]),
        ['POST, in the first sample', ...results.get('POST').map(({ first }) => round(first, 1))],
      ],
    )
    if (count !== LARGE) continue

    const shareOf = (samples, index) => samples[index].map((time) => time / median(samples.at(-1)))
    const samplesOf = (name) => results.get(name).map(({ later }) => later)
    target("The database's start, against json-server", shareOf(starts, 0), { atMost: 1 })
    for (const [index, { name }] of ours.entries())
      target(`${name}: a POST, against json-server`, shareOf(samplesOf('POST'), index), { atMost: 1 })
    for (const name of Object.keys(OPERATIONS).filter((each) => each.endsWith(' page'))) {
      const times = shareOf(samplesOf(name), 1).map((share) => 1 / share)
      target(`${name}, times as fast as json-server`, times, { atLeast: 3 })
    }

    table(
      `A new sandbox that reads 3 rows, beside ${round(count)}`,
      ['Rows in', 'To the answer, ms', 'Heap of each, KB'],
      sandboxes.map(({ times, kilobytes }, index) => [ours[index].name, range(times, 1), round(kilobytes)]),
    )
    for (const [index, { kilobytes }] of sandboxes.entries())
      target(`${ours[index].name}: KB of heap for a sandbox`, kilobytes, { atMost: 1024 })
  }
}
