import { setTimeout as sleep } from 'node:timers/promises'
import { inTurns, median } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

/** Memory is read this long after the first answer, once start-up's own work has ended. */
const SETTLE_MS = 1500

async function coldStart(contender, size) {
  const { root, lastPath } = mockProject(contender, size)
  return using([await Server.onVite(contender, root)], async (server) => {
    const time = (await server.until(lastPath, '"id":"7"')) - server.startedAt
    await sleep(SETTLE_MS)
    await server.heap()
    return { time, memory: server.memory() }
  })
}

/** What each contender adds to the same Vite, on the same files, with a bare middleware. */
async function added(contenders, size) {
  const samples = await inTurns(['limit', ...contenders], (contender) => coldStart(contender, size), 3)
  const [base, ...others] = samples.map((runs) => ({
    time: median(runs.map(({ time }) => time)),
    memory: median(runs.map(({ memory }) => memory)),
  }))
  return others.map(({ time, memory }) => ({ time: time - base.time, memory: memory - base.memory }))
}

export default async function start() {
  const results = new Map()
  for (const size of [10, 1000, 10_000]) results.set(size, await added(['mockdock', 'peer'], size))
  results.set(100_000, await added(['mockdock'], 100_000))
  table(
    'Added to a cold start',
    ['Mocks', 'Mockdock, ms', 'Peer, ms', 'Mockdock, MB', 'Peer, MB'],
    [...results].map(([size, [ours, peer]]) =>
      [size, ours.time, peer?.time, ours.memory, peer?.memory].map((value) =>
        value === undefined ? 'not run' : round(value),
      ),
    ),
  )
  const [ours, peer] = results.get(10_000)
  target("Share of the peer's added time at 10,000 mocks", ours.time / peer.time, { atMost: 0.25 })
  target("Share of the peer's added memory at 10,000 mocks", ours.memory / peer.memory, { atMost: 0.5 })
}
