import { setTimeout as sleep } from 'node:timers/promises'
import { median } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const HELD = 100
const CHURNED = [0, 250, 500, 750, 1000]

async function ask(server, path, sandbox) {
  const response = await fetch(server.url + path, { headers: { 'X-Mock-Sandbox': sandbox } })
  const text = await response.text()
  if (!response.ok) throw new Error(`${path} gave ${response.status} in the sandbox ${sandbox}: ${text}`)
  return text
}

async function drop(server, sandbox) {
  const response = await fetch(`${server.url}/__mock/api/sandboxes/${sandbox}`, { method: 'DELETE' })
  const text = await response.text()
  if (!response.ok) throw new Error(`The sandbox ${sandbox} was not dropped: ${text}`)
}

/** Makes a sandbox by asking for the last mock, and gives the milliseconds that took. */
async function open(server, lastPath, sandbox) {
  const startedAt = performance.now()
  const text = await ask(server, lastPath, sandbox)
  const time = performance.now() - startedAt
  if (!text.includes('"calls":1}')) throw new Error(`The sandbox ${sandbox} did not start afresh: ${text}`)
  return time
}

async function cost(server, lastPath) {
  const before = await server.heap()
  const times = []
  for (let index = 0; index < HELD; index++) times.push(await open(server, lastPath, `held${index}`))
  const kilobytes = (((await server.heap()) - before) / HELD) * 1024
  for (let index = 0; index < HELD; index++) await drop(server, `held${index}`)
  return { first: times[0], typical: median(times), slowest: Math.max(...times), kilobytes }
}

async function churn(server, lastPath) {
  const readings = []
  for (let count = 0; ; count++) {
    if (CHURNED.includes(count)) readings.push({ heap: await server.heap(), ...(await server.census()) })
    if (count === CHURNED.at(-1)) return readings
    await open(server, lastPath, `churned${count}`)
    await drop(server, `churned${count}`)
  }
}

// It has a plain variable and a timer, which each sandbox gets for itself.
const helper = `let calls = 0
setInterval(() => {}, 60_000)
export const reply = (id: string, mock: number, version: number) => ({ id, mock, version, calls: ++calls })`

export default async function sandboxes() {
  const { root, lastPath } = mockProject('mockdock', 10_000, helper)
  const vite = await Server.onVite('mockdock', root)
  await using([vite], async (server) => {
    await server.until(lastPath, '"id":"7"')
    // This loads the benchmark's own `fetch`.
    await (await fetch(server.url + lastPath)).text()
    await sleep(2000)

    const { first, typical, slowest, kilobytes } = await cost(server, lastPath)
    table(
      'A new sandbox at 10,000 mocks',
      ["The server's first, ms", 'Median, ms', 'Slowest, ms', 'Heap of each, KB'],
      [[round(first, 1), round(typical, 1), round(slowest, 1), round(kilobytes)]],
    )
    target('Milliseconds to the first answer', typical, { atMost: 20 })
    target('KB of heap', kilobytes, { atMost: 1024 })

    const readings = await churn(server, lastPath)
    table(
      'Sandboxes made and dropped',
      ['Sandboxes', ...CHURNED.map((count) => round(count))],
      [
        ['Heap, MB', ...readings.map(({ heap }) => round(heap, 1))],
        ['Timers', ...readings.map(({ timers }) => timers)],
        ['Listeners', ...readings.map(({ listeners }) => listeners)],
      ],
    )
    const gained = (name) => readings.at(-1)[name] - readings[0][name]
    target('MB gained', gained('heap'), { atMost: 1 })
    target('Timers gained', gained('timers'), { atMost: 0 })
    target('Listeners gained', gained('listeners'), { atMost: 0 })
  })
}
