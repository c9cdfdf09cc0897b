import { setTimeout as sleep } from 'node:timers/promises'
import { acrossStarts, ROUNDS_PER_START, throughput } from '../lib/load.js'
import { writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'
import { varied } from '../lib/traffic.js'

const COUNT = 10_000
const PER_FOLDER = 100
/** Vite's own watcher is still listing the files after the first answer. */
const SETTLE_MS = 10_000

// Each answers what the limit's bare middleware does, and has a third of the files.
const KINDS = [
  { name: 'JSON', extension: 'json', text: '{ "id": "7", "mock": 9, "version": 0 }' },
  { name: 'Template', extension: 'json', text: '{ "id": "{{ params.id }}", "mock": 9, "version": 0 }' },
  { name: 'Bytes', extension: 'txt', text: '{"id":"7","mock":9,"version":0}' },
]

/** @param {number} index */
const folderOf = (index) => `/api/r${Math.floor(index / PER_FOLDER)}`

function routeFiles() {
  const files = Array.from({ length: COUNT }, (_, index) => {
    const { extension, text } = KINDS[index % KINDS.length]
    return [`mock/routes${folderOf(index)}/[id]/m${index}.get.${extension}`, text]
  })
  return Object.fromEntries(files)
}

/** Among the files of one kind. */
const pathsOf = (kind) => (nth, id) => {
  const index = nth * KINDS.length + kind
  return `${folderOf(index)}/${id}/m${index}`
}

async function measure() {
  const paths = KINDS.map((_, kind) => pathsOf(kind)(0, 7))
  const roots = ['limit', 'mockdock'].map((contender) => writeProject(`${contender}-routes`, routeFiles()))
  const servers = [await Server.onVite('limit', roots[0]), await Server.onVite('mockdock', roots[1])]
  return using(servers, async (bare, ours) => {
    await bare.until(paths[0], '"id":"7"', 200)
    for (const path of paths) await ours.until(path, '"id":"7"', 200)
    await sleep(SETTLE_MS)
    return throughput(
      [[bare, 0], ...KINDS.map((_, kind) => [ours, kind])].map(([{ url }, kind]) => ({
        url,
        ...varied(Math.floor(COUNT / KINDS.length), pathsOf(kind)),
      })),
      ROUNDS_PER_START,
    )
  })
}

export default async function routes() {
  const {
    rates: [limit, ...rates],
    shares,
  } = await acrossStarts(measure)
  const names = KINDS.map(({ name }) => name)
  table(
    'Requests a second, among 10,000 file routes',
    ['Route file', 'Mockdock', 'Limit'],
    names.map((name, index) => [name, round(rates[index]), round(limit)]),
  )
  for (const [index, name] of names.entries()) {
    target(`Share of the limit, ${name}`, shares(index + 1, 0), { atLeast: 0.75 })
  }
}
