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
  const projects = ['host', 'mockdock'].map((contender) => mockProject(contender, 10_000))
  const servers = [
    await Server.onVite('host', projects[0].root),
    await Server.onVite('mockdock', projects[1].root),
  ]
  await using(servers, async (host, ours) => {
    await host.until(PATH, 'bodyWasRead')
    await ours.until(projects[1].lastPath, '"id":"7"')
    const { bodyWasRead } = await (await fetch(ours.url + PATH, REQUEST)).json()
    const [without, withPlugin] = await throughput(
      servers.map(({ url }) => ({ url: url + PATH, ...REQUEST })),
    )
    table(
      'A POST that none of 10,000 mocks wants',
      ['Requests a second with Mockdock', 'Without', 'Body read'],
      [[round(withPlugin), round(without), bodyWasRead ? 'yes' : 'no']],
    )
    target('Share of the host without the plugin', withPlugin / without, { atLeast: 0.9 })
  })
}
