import { throughput } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const PATH = '/api/unmocked'
const REQUEST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ text: 'x'.repeat(1000) }),
}

export default async function unmocked() {
  const cases = [['host'], ['mockdock'], ['mockdock', { inspector: false }]]
  const projects = cases.map((_, index) => mockProject(`unmocked${index}`, 10_000))
  const servers = await Promise.all(
    cases.map(([contender, options], index) => Server.onVite(contender, projects[index].root, options)),
  )
  await using(servers, async (_host, ours) => {
    for (const server of servers) await server.until(PATH, 'bodyWasRead')
    const { bodyWasRead } = await (await fetch(ours.url + PATH, REQUEST)).json()
    const rates = await throughput(servers.map(({ url }) => ({ url: url + PATH, ...REQUEST })))
    table(
      'A POST that none of 10,000 mocks wants, in requests a second',
      ['No plugin', 'Mockdock', 'With `inspector: false`', 'Body read'],
      [[...rates.map((rate) => round(rate)), bodyWasRead ? 'yes' : 'no']],
    )
    target('Share of the host without the plugin', rates[1] / rates[0], { atLeast: 0.9 })
  })
}
