import { renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const SAVES = 40
/** 4 MB. */
const ROWS = JSON.stringify(
  Array.from({ length: 40_000 }, (_, id) => ({
    id,
    name: `Parcel ${id}`,
    note: 'Handle with care. '.repeat(3),
  })),
)

// Each has a mock that answers and one that is passed over, since the journal notes both.
const FILES = {
  'big.mock.ts': (version) => `const rows = ${ROWS}
export default [
  { url: '/api/version', body: () => ({ version: ${version}, rows: rows.length }) },
  { url: '/api/picky', validator: ({ query }) => rows.length < query.n, body: rows },
]`,
  'big.mock.json': (version) => `[
  { "url": "/api/version", "body": { "version": ${version}, "rows": 0 } },
  { "url": "/api/picky", "validator": { "query": { "n": "0" } }, "body": ${ROWS} }
]`,
}

/** In one step, so that the server never meets half of it. */
function save(root, name, version) {
  writeFileSync(join(root, 'draft'), FILES[name](version))
  renameSync(join(root, 'draft'), join(root, 'mock', name))
}

async function heaps(name) {
  const root = writeProject('old-versions', { [`mock/${name}`]: FILES[name](0) })
  return using([await Server.onVite('mockdock', root)], async (server) => {
    const readings = []
    for (let version = 0; version <= SAVES; version++) {
      if (version > 0) save(root, name, version)
      await server.until('/api/version', `"version":${version},`, 100)
      await server.get('/api/picky?n=1')
      if (version % (SAVES / 4) === 0) readings.push(await server.heap())
    }
    return readings
  })
}

export default async function oldVersions() {
  const results = []
  for (const name of Object.keys(FILES)) results.push({ name, readings: await heaps(name) })
  table(
    'MB of heap while a mock file of 4 MB is saved and asked',
    ['Saves', '0', '10', '20', '30', '40'],
    results.map(({ name, readings }) => [name, ...readings.map((heap) => round(heap, 1))]),
  )
  for (const { name, readings } of results)
    target(`MB gained by ${name}`, readings.at(-1) - readings[0], { atMost: 4 })
}
