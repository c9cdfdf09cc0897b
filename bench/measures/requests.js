import { acrossStarts, ROUNDS_PER_START, throughput } from '../lib/load.js'
import { mockPath, mockProject } from '../lib/project.js'
import { range, round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'
import { JSON_POST, varied } from '../lib/traffic.js'

const COUNT = 10_000
const CASES = [
  ['limit', {}],
  ['mockdock', {}],
  ['mockdock', { log: 'info' }],
  ['mockdock', { inspector: false }],
]
const NAMES = ['Limit', 'Mockdock', "With `log: 'info'`", 'With `inspector: false`']
const REQUESTS = [{}, JSON_POST]

async function measure() {
  const projects = CASES.map((_, index) => mockProject(`requests${index}`, COUNT))
  const servers = await Promise.all(
    CASES.map(([contender, options], index) => Server.onVite(contender, projects[index].root, options)),
  )
  return using(servers, async () => {
    await Promise.all(servers.map((server, index) => server.until(projects[index].lastPath, '"id":"7"', 200)))
    return throughput(
      REQUESTS.flatMap((request) => servers.map(({ url }) => ({ url, ...varied(COUNT, mockPath, request) }))),
      ROUNDS_PER_START,
    )
  })
}

export default async function requests() {
  const { rates, shares } = await acrossStarts(measure)
  const post = CASES.length
  table(
    'Requests a second, among 10,000 mocks',
    ['', 'GET', 'Share', 'POST', 'Share'],
    NAMES.map((name, index) => [
      name,
      ...[0, post].flatMap((limit) => [
        round(rates[limit + index]),
        index ? range(shares(limit + index, limit)) : '',
      ]),
    ]),
  )
  target('GET, share of the limit', shares(1, 0), { atLeast: 0.75 })
  target("GET with log: 'info', share of the rate without", shares(2, 1), { atLeast: 0.9 })
  target('POST, share of the limit', shares(post + 1, post), { atLeast: 0.65 })
}
