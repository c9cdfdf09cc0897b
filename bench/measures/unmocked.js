import { join } from 'node:path'
import { throughput } from '../lib/load.js'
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

export default async function unmocked() {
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
  await using([...servers, backend], async (_host, ours) => {
    await backend.until('/', 'backend')
    for (const server of servers) await server.until('/api/unmocked', 'bodyWasRead')
    const { bodyWasRead } = await (await fetch(`${ours.url}/api/unmocked`, REQUEST)).json()
    const rows = []
    for (const [name, path] of Object.entries(DESTINATIONS)) {
      rows.push([name, await throughput(servers.map(({ url }) => ({ url: url + path, ...REQUEST })))])
    }
    table(
      'A POST that none of 10,000 mocks wants, in requests a second',
      ['Answered by', 'No plugin', 'Mockdock', 'With `inspector: false`'],
      rows.map(([name, rates]) => [name, ...rates.map((rate) => round(rate))]),
    )
    console.log(`- Body read: ${bodyWasRead ? 'yes (MISSED)' : 'no'}`)
    for (const [name, [host, mockdock]] of rows)
      target(`${name}, share of the host without the plugin`, mockdock / host, { atLeast: 0.9 })
  })
}
