import { setTimeout as sleep } from 'node:timers/promises'
import { median } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

async function withEditor(contender, size, measure) {
  const { root, lastPath, saveLast } = mockProject(contender, size)
  return using([await Server.onVite(contender, root)], async (server) => {
    await server.until(lastPath, '"id":"7"')
    await sleep(2000)
    let version = 0
    const save = async () => {
      const savedAt = performance.now()
      saveLast(++version)
      return (await server.until(lastPath, `"version":${version}}`, 1)) - savedAt
    }
    return measure(save, server)
  })
}

async function saveTime(save) {
  const times = []
  for (let count = 0; count < 15; count++) {
    times.push(await save())
    await sleep(250)
  }
  return median(times)
}

async function heapGrowth(save, server) {
  const heaps = []
  for (let count = 0; count <= 2000; count++) {
    if (count % 500 === 0) heaps.push(await server.heap())
    await save()
  }
  return heaps
}

export default async function saves() {
  const rows = []
  for (const size of [10, 1000, 10_000]) {
    rows.push([size, await withEditor('mockdock', size, saveTime), await withEditor('peer', size, saveTime)])
  }
  table(
    'Save to new answer',
    ['Mocks', 'Mockdock, ms', 'Peer, ms'],
    rows.map((row) => row.map((value) => round(value))),
  )
  const [, ours, peer] = rows.at(-1)
  target('Times as fast as the peer at 10,000 mocks', peer / ours, { atLeast: 3 })

  const heaps = await withEditor('mockdock', 10_000, heapGrowth)
  table(
    'Heap at 10,000 mocks',
    ['Saves', '0', '500', '1,000', '1,500', '2,000'],
    [['MB', ...heaps.map((heap) => round(heap, 1))]],
  )
  // The first saves also fill the inspector's journal, and warm up the compiler.
  target('MB gained over the last 1,000 saves', heaps[4] - heaps[2], { atMost: 1 })
}
