import { throughput } from '../lib/load.js'
import { writeProject } from '../lib/project.js'
import { round, table } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const PATH = '/api/search?page=999'
const SOURCE = `export default Array.from({ length: 1000 }, (_, page) => (
  { url: '/api/search', validator: { query: { page: String(page) } }, body: { page } }
))`

export default async function validators() {
  const servers = []
  for (const contender of ['mockdock', 'peer']) {
    servers.push(await Server.onVite(contender, writeProject(contender, { 'mock/search.mock.ts': SOURCE })))
  }
  const rates = await using(servers, async () => {
    for (const server of servers) await server.until(PATH, '"page":999')
    return throughput(servers.map(({ url }) => ({ url: url + PATH })))
  })
  table(
    'The last of 1,000 mocks on one url, told apart by validators',
    ['Mockdock, requests a second', 'Peer'],
    [rates.map((rate) => round(rate))],
  )
}
