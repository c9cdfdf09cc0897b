import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { inTurns, median } from '../lib/load.js'
import { writeProject } from '../lib/project.js'
import { range, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const STEPS = 95
const RUNS = 5
/** Between two calls, as a page that polls would leave. */
const PAUSE_MS = 20
const ROWS = Array.from({ length: 560 }, (_, id) => ({
  id,
  name: `Parcel ${id}`,
  city: 'Rotterdam',
  weight: id / 4,
  tags: ['fragile'],
}))

/** Answers each path with 50 KB of JSON that counts its calls. */
async function startBackend() {
  const calls = new Map()
  const backend = createServer(({ url }, response) => {
    calls.set(url, (calls.get(url) ?? 0) + 1)
    response.setHeader('Content-Type', 'application/json')
    response.end(JSON.stringify({ step: calls.get(url), rows: ROWS }))
  })
  await once(backend.listen(0, '127.0.0.1'), 'listening')
  return backend
}

/** The milliseconds of each of a path's answers, which must come in order. */
async function poll(server, path, count) {
  const times = []
  for (let step = 1; step <= count; step++) {
    const startedAt = performance.now()
    const text = await server.get(path)
    times.push(performance.now() - startedAt)
    if (!text.startsWith(`{"step":${step},`)) throw new Error(`Step ${step} was ${text.slice(0, 80)}`)
    await sleep(PAUSE_MS)
  }
  return times
}

/** Steps 1 to 9 of a short sequence, then 86 to 94 of a long one, once the server is warm. */
async function shortAndLong(server) {
  await server.until('/__mock/api/mocks', '[')
  await poll(server, '/api/warm', 20)
  const long = await poll(server, '/api/long', STEPS)
  return [median(await poll(server, '/api/short', 9)), median(long.slice(85, 94))]
}

async function measure() {
  const backend = await startBackend()
  const root = writeProject('sequences', {})
  const proxy = { '/api': `http://127.0.0.1:${backend.address().port}` }
  const run = async (options) => using([await Server.onVite('mockdock', root, options)], shortAndLong)
  const recorded = await run({ proxy, record: { enabled: true, sequence: true } }).finally(() =>
    backend.close().closeAllConnections(),
  )
  return [recorded, await run({ replay: true })]
}

export default async function sequences() {
  const [runs] = await inTurns([undefined], measure, Number(process.env.BENCH_STARTS ?? RUNS))
  const rows = ['Recorded', 'Replayed'].map((name, index) => ({ name, pairs: runs.map((run) => run[index]) }))
  table(
    'A step of a sequence of 50 KB answers',
    ['', 'The first steps, ms', 'The 90th, ms'],
    rows.map(({ name, pairs }) => [
      name,
      ...[0, 1].map((at) =>
        range(
          pairs.map((pair) => pair[at]),
          1,
        ),
      ),
    ]),
  )
  for (const { name, pairs } of rows)
    target(
      `${name}, the 90th step over the first`,
      pairs.map(([first, late]) => late / first),
      { atMost: 1.5 },
    )
}
