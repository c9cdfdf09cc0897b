import { execFileSync } from 'node:child_process'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inTurns, median } from '../lib/load.js'
import { mockProject } from '../lib/project.js'
import { range, round, table, target } from '../lib/report.js'

const SCRIPT = join(import.meta.dirname, '../lib/build-process.js')
const MOCKS = 300
const CASES = [
  { contender: 'none', output: 'dist/index.html' },
  { contender: 'mockdock', build: false, output: 'dist/index.html' },
  { contender: 'peer', build: false, output: 'dist/index.html' },
  { contender: 'mockdock', build: true, output: 'mockServer/index.js' },
  { contender: 'peer', build: true, output: 'dist/mockServer/index.js' },
  { contender: 'mockdock', build: { target: 'browser' }, output: 'dist/mockdock.js' },
]

/** The milliseconds of a build in a new process, with no cache, as in CI. */
function timeOf(root, { contender, build, output }) {
  for (const folder of ['dist', 'mockServer', 'node_modules'])
    rmSync(join(root, folder), { recursive: true, force: true })
  const startedAt = performance.now()
  execFileSync(process.execPath, [SCRIPT, contender, JSON.stringify({ prefix: '/api', build })], {
    cwd: root,
  })
  const time = performance.now() - startedAt
  if (!existsSync(join(root, output))) throw new Error(`${contender} did not write ${output}`)
  return time
}

export default async function builds() {
  const { root } = mockProject('builds', MOCKS)
  writeFileSync(join(root, 'index.html'), '<!doctype html><script type="module" src="/main.js"></script>')
  writeFileSync(join(root, 'main.js'), 'document.title = "Built"')
  const [bare, ...others] = await inTurns(CASES, (each) => timeOf(root, each))
  const [off, peerOff, service, peerService, page] = others.map((times) =>
    times.map((time, turn) => time - bare[turn]),
  )
  table(
    `Milliseconds that ${MOCKS} mocks add to a build of ${round(median(bare))}`,
    ['`build`', 'Mockdock', 'Peer'],
    [
      ['Off', range(off, 0), range(peerOff, 0)],
      ['`true`', range(service, 0), range(peerService, 0)],
      ["`{ target: 'browser' }`", range(page, 0), ''],
    ],
  )
  target('Milliseconds added with build off', off, { atMost: 20 })
  target("Share of the peer's added time with build: true", median(service) / median(peerService), {
    atMost: 1,
  })
}
