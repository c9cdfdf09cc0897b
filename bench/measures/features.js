import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { COMMAND, HOSTS, PEERS } from '../lib/contenders.js'
import { FEATURES, featureProject } from '../lib/features.js'
import { inTurns, median } from '../lib/load.js'
import { vitestConfig, withTool } from '../lib/project.js'
import { range, round, table } from '../lib/report.js'
import { using } from '../lib/server.js'

const STARTS = Number(process.env.BENCH_STARTS ?? 3)
const ONLY = new RegExp(process.env.BENCH_FEATURES ?? '', 'i')
const [REQUESTS, SANDBOXES, TESTS] = [30, 7, 10]

function testFile({ path, init, answer }) {
  return `import { useMocks } from '@mockdock/vite/vitest'
import { expect, test } from 'vitest'
useMocks()
for (let n = 0; n < ${TESTS}; n++) test('call ' + n, async () => {
  const response = await fetch(${JSON.stringify(path)}, ${JSON.stringify(init)})
  expect(await response.text()).toContain(${JSON.stringify(answer)})
})`
}

function dropCaches({ root }) {
  for (const folder of ['.cache', '.vite'])
    rmSync(join(root, 'node_modules', folder), { recursive: true, force: true })
}

async function answerTime(server, { path, init, answer }, headers) {
  const startedAt = performance.now()
  const text = await server.get(path, { ...init, headers: { ...init?.headers, ...headers } })
  if (!text.includes(answer)) throw new Error(`${path} answered ${text.slice(0, 200)}`)
  return performance.now() - startedAt
}

const medianOf = async (count, measure) => median((await inTurns([undefined], measure, count))[0])

/** From launching a server to its first answer, and then for one more call. */
async function serve(start, project, { withSandboxes } = {}) {
  dropCaches(project)
  return using([await start(project)], async (server) => {
    const first = (await server.until(project.path, project.answer, 5, project.init)) - server.startedAt
    const request = await medianOf(REQUESTS, () => answerTime(server, project))
    let count = 0
    const inNewSandbox = () => answerTime(server, project, { 'X-Mock-Sandbox': `s${count++}` })
    return { first, request, sandbox: withSandboxes && (await medianOf(SANDBOXES, inNewSandbox)) }
  })
}

function commandTime(project, ...args) {
  dropCaches(project)
  const startedAt = performance.now()
  execFileSync(process.execPath, args, { cwd: project.root })
  return performance.now() - startedAt
}

async function measure(feature, count) {
  const project = featureProject(feature, count, ({ options, ...call }) => ({
    'dist/index.html': '<!doctype html><title>App</title>',
    'vitest.config.js': vitestConfig(options),
    'call.test.js': testFile(call),
  }))
  withTool(project.root, 'vitest')
  const command = await serve(HOSTS.command, project, { withSandboxes: true })
  const peer = feature.peer && (await serve(PEERS[feature.peer], project))
  return {
    Plugin: (await serve(HOSTS.plugin, project)).first,
    Command: command.first,
    '`createMockServer`': (await serve(HOSTS.createMockServer, project)).first,
    Peer: peer?.first,
    'Service build': commandTime(project, COMMAND, 'build'),
    'Its start': (await serve(HOSTS.service, project)).first,
    'Page build': commandTime(project, COMMAND, 'build', '--target', 'browser'),
    Vitest: commandTime(project, 'node_modules/vitest/vitest.mjs', 'run'),
    Request: command.request,
    "Peer's request": peer?.request,
    'New sandbox': command.sandbox,
  }
}

export default async function features() {
  const cases = FEATURES.filter(({ name }) => ONLY.test(name)).flatMap((feature) =>
    [feature.size, feature.size * 10].map((count) => ({ feature, count })),
  )
  const samples = await inTurns(cases, ({ feature, count }) => measure(feature, count), STARTS)
  const show = (title, columns, digits) => {
    const cellOf = (runs, column) =>
      runs[0][column] === undefined
        ? ''
        : range(
            runs.map((run) => run[column]),
            digits,
          )
    const rows = cases.map(({ feature, count }, index) => [
      `${round(count)} ${feature.name}`,
      ...columns.map((column) => cellOf(samples[index], column)),
    ])
    table(title, ['', ...columns], rows)
  }
  show('Milliseconds to the first answer', ['Plugin', 'Command', '`createMockServer`', 'Peer'], 0)
  show(
    `Milliseconds of a build, and of a run of ${TESTS} tests`,
    ['Service build', 'Its start', 'Page build', 'Vitest'],
    0,
  )
  show('Milliseconds of one call', ['Request', "Peer's request", 'New sandbox'], 1)
}
