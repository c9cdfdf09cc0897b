import { join } from 'node:path'
import { openApiDocument } from '../lib/contracts.js'
import { inTurns, median, throughput } from '../lib/load.js'
import { withPackage, writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { freePort, Server, using } from '../lib/server.js'

const COLLECTIONS = 200
const LAST_PATH = `/api/things${COLLECTIONS - 1}/7`
const OPTIONS = { openapi: 'openapi.yaml' }
const PRISM = join(import.meta.dirname, '../node_modules/@stoplight/prism-cli/dist/index.js')

function writeDocument() {
  return withPackage(writeProject('openapi', { 'openapi.yaml': openApiDocument(COLLECTIONS) }), 'openapi')
}

/** Until the first body, so that loading the generator and the validator counts too. */
async function coldStart(contender) {
  const server = await Server.onVite(contender, writeDocument(), OPTIONS)
  return using([server], async () => (await server.until(LAST_PATH, '"id":')) - server.startedAt)
}

export default async function openapi() {
  const [bare, ours] = (await inTurns(['limit', 'mockdock'], coldStart)).map(median)

  const root = writeDocument()
  const port = await freePort()
  const flags = ['--host', '127.0.0.1', '--port', String(port), '--verboseLevel', 'silent']
  const servers = [
    await Server.onVite('mockdock', root, OPTIONS),
    new Server(port, root, PRISM, ['mock', 'openapi.yaml', '--multiprocess=false', ...flags]),
  ]
  const [rate, prismRate] = await using(servers, async () => {
    await Promise.all(servers.map((server) => server.until(LAST_PATH, '"createdAt":', 200)))
    return throughput(servers.map(({ url }) => ({ url: url + LAST_PATH })))
  })

  table(
    `An OpenAPI document of ${round(COLLECTIONS * 5)} operations in YAML`,
    ['Added to a cold start, ms', 'Mockdock, requests/s', 'Prism 5.14, requests/s'],
    [[ours - bare, rate, prismRate].map((value) => round(value))],
  )
  target('Milliseconds added to the start', ours - bare, { atMost: 1000 })
  target("Times Prism's requests a second", rate / prismRate, { atLeast: 5 })
}
