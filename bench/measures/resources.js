import { join } from 'node:path'
import { inTurns, median } from '../lib/load.js'
import { writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { freePort, Server, using } from '../lib/server.js'

const ROWS = 100_000
const SAMPLE_MS = 500
const PAGE = '_page=50&_limit=20'
const QUERIES = {
  Plain: PAGE,
  Filtered: `role=editor&age_gte=30&${PAGE}`,
  Sorted: `_sort=name&_order=desc&${PAGE}`,
  Searched: `q=oslo&${PAGE}`,
}

const users = () =>
  Array.from({ length: ROWS }, (_, index) => ({
    id: index + 1,
    name: `User ${(index * 7919) % ROWS}`,
    age: 18 + (index % 61),
    role: ['admin', 'editor', 'viewer'][index % 3],
    home: { city: ['Oslo', 'Lima', 'Pune', 'Kobe', 'Cork'][index % 5] },
  }))

/** One request at a time: json-server may finish too few in a second for a rate to mean much. */
async function millisecondsEach({ server, path }) {
  const started = performance.now()
  let count = 0
  for (; performance.now() - started < SAMPLE_MS; count++) {
    if (!(await server.get(path)).startsWith('[')) throw new Error(`${server.url}${path} failed under load`)
  }
  return (performance.now() - started) / count
}

export default async function resources() {
  const data = users()
  const root = writeProject('resources', {
    'db.json': JSON.stringify({ users: data }),
    'mock/users.json': JSON.stringify(data),
    'mock/users.mock.json': JSON.stringify({ resource: '/api/users', data: { $file: './users.json' } }),
  })
  const port = await freePort()
  const servers = [
    await Server.onVite('mockdock', root),
    new Server(port, root, join(import.meta.dirname, '../lib/json-server-process.js'), [
      'db.json',
      String(port),
    ]),
  ]
  const results = await using(servers, async () => {
    await Promise.all(servers.map((server) => server.until('/api/users/1', 'User 0', 200)))
    const measured = []
    for (const [name, query] of Object.entries(QUERIES)) {
      const path = `/api/users?${query}`
      const [ours, theirs] = await Promise.all(
        servers.map(async (server) => JSON.parse(await server.get(path))),
      )
      if (ours.length !== 20 || JSON.stringify(ours) !== JSON.stringify(theirs))
        throw new Error(`The two servers answer ${path} differently`)
      const cases = servers.map((server) => ({ server, path }))
      await inTurns(cases, millisecondsEach, 1)
      measured.push([name, ...(await inTurns(cases, millisecondsEach)).map(median)])
    }
    return measured
  })
  table(
    `One page of ${round(ROWS)} rows, ms`,
    ['Page', 'Mockdock', 'json-server 0.17'],
    results.map(([name, ours, theirs]) => [name, round(ours, 2), round(theirs, 2)]),
  )
  for (const [name, ours, theirs] of results)
    target(`${name} page, times as fast as json-server`, theirs / ours, { atLeast: 3 })
}
