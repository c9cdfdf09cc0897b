import { throughput } from '../lib/load.js'
import { writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const SIZES = [10, 10_000]

// All share one path, which is the hardest case for an index.
function recordedProject(count) {
  const files = {}
  for (let id = 0; id < count; id++) {
    files[`mock/.recordings/${id}.json`] = JSON.stringify({
      version: 1,
      request: { method: 'GET', pathname: '/api/items', query: { id: String(id) } },
      response: { status: 200, headers: { 'content-type': 'application/json' }, json: { replayed: id } },
    })
  }
  return writeProject(`recordings-${count}`, files)
}

export default async function recordings() {
  const servers = []
  const paths = SIZES.map((size) => `/api/items?id=${size / 2}`)
  await using(servers, async () => {
    const starts = []
    for (const [index, size] of SIZES.entries()) {
      const server = await Server.onVite('mockdock', recordedProject(size), { replay: true })
      servers.push(server)
      starts.push((await server.until(paths[index], `{"replayed":${size / 2}}`)) - server.startedAt)
    }
    const rates = await throughput(servers.map(({ url }, index) => ({ url: url + paths[index] })))
    table(
      'Replaying a recording',
      ['Recordings', 'Requests a second', 'Start to first replay, ms (one run)'],
      SIZES.map((size, index) => [size, rates[index], starts[index]].map((value) => round(value))),
    )
    target('Share of our own rate at 10 recordings', rates[1] / rates[0], { atLeast: 0.9 })
  })
}
