import { join } from 'node:path'
import { acrossStarts, ROUNDS_PER_START, throughput } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { freePort, Server, using } from '../lib/server.js'

const CASES = [['host'], ['mockdock'], ['mockdock', { inspector: false }]]
const DESTINATIONS = {
  "A backend, through Vite's proxy": '/api/proxied',
  'A bare middleware': '/api/unmocked',
}
const REQUEST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ text: 'x'.repeat(1000) }),
}

async function measure() {
  const projects = CASES.map((_, index) => mockProject(`unmocked${index}`, 10_000))
  const port = await freePort()
  const script = join(import.meta.dirname, '../lib/backend-process.js')
  const backend = new Server(port, import.meta.dirname, script, [String(port)])
  const proxy = { '/api/proxied': backend.url }
  const servers = await Promise.all(
    CASES.map(([contender, options], index) =>
      Server.onVite(contender, projects[index].root, { ...options, proxy }),
    ),
  )
  return using([...servers, backend], async (_host, ours) => {
    await backend.until('/', 'backend')
    for (const server of servers) await server.until('/api/unmocked', 'bodyWasRead')
    const { bodyWasRead } = await (await fetch(`${ours.url}/api/unmocked`, REQUEST)).json()
    if (bodyWasRead) throw new Error('The body of a request that no mock wants was read')
    const urls = Object.values(DESTINATIONS).flatMap((path) => servers.map(({ url }) => url + path))
    return throughput(
      urls.map((url) => ({ url, ...REQUEST })),
      ROUNDS_PER_START,
    )
  })
}

export default async function unmocked() {
  const { rates, shares } = await acrossStarts(measure)
  const rows = Object.keys(DESTINATIONS).map((name, index) => ({ name, first: index * CASES.length }))
  table(
    'A POST that none of 10,000 mocks wants, in requests a second',
    ['Answered by', 'No plugin', 'Mockdock', 'With `inspector: false`'],
    rows.map(({ name, first }) => [name, ...CASES.map((_, index) => round(rates[first + index]))]),
  )
  for (const { name, first } of rows)
    target(`${name}, share of the host without the plugin`, shares(first + 1, first), { atLeast: 0.9 })
}
