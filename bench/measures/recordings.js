import { acrossStarts, ROUNDS_PER_START, throughput } from '../lib/load.js'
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

/** The rate at each size, and then the time to its first replay. */
function measure() {
  const servers = []
  const paths = SIZES.map((size) => `/api/items?id=${size / 2}`)
  return using(servers, async () => {
    const starts = []
    for (const [index, size] of SIZES.entries()) {
      const server = await Server.onVite('mockdock', recordedProject(size), { replay: true })
      servers.push(server)
      starts.push((await server.until(paths[index], `{"replayed":${size / 2}}`)) - server.startedAt)
    }
    const targets = servers.map(({ url }, index) => ({ url: url + paths[index] }))
    return [...(await throughput(targets, ROUNDS_PER_START)), ...starts]
  })
}

export default async function recordings() {
  const { rates: figures, shares } = await acrossStarts(measure)
  table(
    'Replaying a recording',
    ['Recordings', 'Requests a second', 'Start to first replay, ms'],
    SIZES.map((size, index) =>
      [size, figures[index], figures[SIZES.length + index]].map((value) => round(value)),
    ),
  )
  target('Share of our own rate at 10 recordings', shares(1, 0), { atLeast: 0.9 })
}
