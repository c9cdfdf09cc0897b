import { acrossStarts, ROUNDS_PER_START, throughput } from '../lib/load.js'
import { mockPath, mockProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'
import { varied } from '../lib/traffic.js'

const SIZES = [10, 1000, 10_000]

async function measure() {
  const cases = ['mockdock', 'peer'].flatMap((name) => SIZES.map((size) => [name, size]))
  const projects = cases.map(([contender, size]) => mockProject(contender, size))
  const servers = await Promise.all(
    cases.map(([contender], index) => Server.onVite(contender, projects[index].root)),
  )
  return using(servers, async () => {
    await Promise.all(servers.map((server, index) => server.until(projects[index].lastPath, '"id":"7"', 200)))
    return throughput(
      servers.map(({ url }, index) => ({ url, ...varied(cases[index][1], mockPath) })),
      ROUNDS_PER_START,
    )
  })
}

export default async function sizes() {
  const { rates, shares } = await acrossStarts(measure)
  table(
    'GET requests a second',
    ['Mocks', 'Mockdock', 'Peer'],
    SIZES.map((size, index) =>
      [size, rates[index], rates[index + SIZES.length]].map((value) => round(value)),
    ),
  )
  target('At 10,000 mocks, share of our own rate at 10', shares(2, 0), { atLeast: 0.9 })
}
