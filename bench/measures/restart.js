import { inTurns } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { range, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'
import { setTimeout as sleep } from 'node:timers/promises'

const STARTS = 7
/** The first start writes its cache once it has gone quiet. */
const SETTLE_MS = 2000

async function measure(size) {
  const { root, lastPath } = mockProject('restart', size)
  const start = async (contender, settle = 0) =>
    using([await Server.onVite(contender, root)], async (server) => {
      const time = (await server.until(lastPath, '"id":"7"')) - server.startedAt
      await sleep(settle)
      return time
    })
  await start('mockdock', SETTLE_MS)
  const [bare, ours] = await inTurns(['limit', 'mockdock'], start, STARTS)
  return { size, bare, ours, ratios: ours.map((time, index) => time / bare[index]) }
}

export default async function restart() {
  const results = [await measure(10), await measure(1000), await measure(10_000)]
  table(
    'A second start, to the first answer',
    ['Mocks', 'Mockdock, ms', 'Limit, ms', 'Times the limit'],
    results.map(({ size, bare, ours, ratios }) => [size, range(ours, 0), range(bare, 0), range(ratios)]),
  )
  target('Times the limit at 10,000 mocks', results[2].ratios, { atMost: 2 })
}
