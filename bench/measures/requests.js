import { acrossStarts, ROUNDS_PER_START, throughput } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const SIZES = [10, 1000, 10_000]

async function measure() {
  const cases = [['limit', 10], ...['mockdock', 'peer'].flatMap((name) => SIZES.map((size) => [name, size]))]
  const projects = cases.map(([contender, size]) => mockProject(contender, size))
  const servers = await Promise.all(
    cases.map(([contender], index) => Server.onVite(contender, projects[index].root)),
  )
  return using(servers, async () => {
    await Promise.all(servers.map((server, index) => server.until(projects[index].lastPath, '"id":"7"', 200)))
    return throughput(
      servers.map((server, index) => ({ url: server.url + projects[index].lastPath })),
      ROUNDS_PER_START,
    )
  })
}

export default async function requests() {
  const {
    rates: [limit, ...rates],
    shares,
  } = await acrossStarts(measure)
  table(
    'Requests a second',
    ['Mocks', 'Mockdock', 'Peer', 'Limit'],
    SIZES.map((size, index) =>
      [size, rates[index], rates[index + SIZES.length], limit].map((value) => round(value)),
    ),
  )
  target('Share of the limit at 10,000 mocks', shares(3, 0), { atLeast: 0.75 })
  target('Share of our own rate at 10 mocks', shares(3, 1), { atLeast: 0.9 })
}
