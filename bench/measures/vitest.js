import { execFileSync } from 'node:child_process'
import { median } from '../lib/load.js'
import { mockPath, vitestConfig, withPackage, withTool, writeProject } from '../lib/project.js'
import { range, round, table, target } from '../lib/report.js'

const [FILES, TESTS, MOCKS_PER_FILE] = [20, 10, 10]
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5)
/** Mocks, and the most that ours may cost as a share of MSW's. */
const SIZES = [
  [30, 0.5],
  [300, 0.33],
]

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

function routeFiles(count, nameOf, head, route) {
  const file = (index) =>
    `${head}\nexport default [\n${times(MOCKS_PER_FILE, (mock) => route(`/api/r${index}/m${mock}/:id`)).join(',\n')}\n]`
  return Object.fromEntries(times(count / MOCKS_PER_FILE, (index) => [nameOf(index), file(index)]))
}

const CONTENDERS = {
  stub: () => ({
    'setup.ts': `import { vi } from 'vitest'
vi.stubGlobal('fetch', async (url: string) => Response.json({ id: url.split('/').at(-1) }))`,
  }),
  mockdock: (count) => ({
    ...routeFiles(
      count,
      (index) => `mock/r${index}.mock.ts`,
      '',
      (path) => `{ url: '${path}', body: ({ params }) => ({ id: params.id }) }`,
    ),
    'setup.ts': `import { useMocks } from '@mockdock/vite/vitest'\nuseMocks()`,
    'vite.config.js': vitestConfig({}, { setupFiles: 'setup.ts' }),
  }),
  msw: (count) => ({
    ...routeFiles(
      count,
      (index) => `handlers/r${index}.ts`,
      `import { http, HttpResponse } from 'msw'`,
      (path) =>
        `http.get('http://localhost:3000${path}', ({ params }) => HttpResponse.json({ id: params.id }))`,
    ),
    'setup.ts': `import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll } from 'vitest'
${times(count / MOCKS_PER_FILE, (index) => `import r${index} from './handlers/r${index}.ts'`).join('\n')}
const server = setupServer(${times(count / MOCKS_PER_FILE, (index) => `...r${index}`).join(', ')})
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())`,
  }),
}

function project(contender, count) {
  // The calls are spread evenly over the mocks.
  const testOf = (call) => `test('call ${call}', async () => {
  const response = await fetch('http://localhost:3000${mockPath((call * 37) % count, call)}')
  expect(await response.json()).toEqual({ id: '${call}' })
})`
  const tests = times(FILES, (file) => [
    `t${file}.test.ts`,
    `import { expect, test } from 'vitest'\n${times(TESTS, (index) => testOf(file * TESTS + index)).join('\n')}`,
  ])
  const root = writeProject(`vitest-${contender}-${count}`, {
    'vite.config.js': `export default { test: { setupFiles: 'setup.ts' } }`,
    ...Object.fromEntries(tests),
    ...CONTENDERS[contender](count),
  })
  withPackage(root, 'vite')
  for (const name of ['vitest', 'msw']) withTool(root, name)
  return root
}

/** Milliseconds of CPU for a whole run, in all its processes and threads. The shell adds them up. */
function cpuOf(cwd) {
  const script = '"$0" node_modules/vitest/vitest.mjs run --maxWorkers=1 && times'
  const output = execFileSync('sh', ['-c', script, process.execPath], {
    cwd,
    env: { ...process.env, NO_COLOR: '1' },
  }).toString()
  if (!output.includes(`${FILES * TESTS} passed`)) throw new Error(output)
  const parts = [
    ...output
      .trim()
      .split('\n')
      .at(-1)
      .matchAll(/(\d+)m([\d.]+)s/g),
  ]
  return parts.reduce((sum, [, minutes, seconds]) => sum + minutes * 60_000 + seconds * 1000, 0)
}

export default function vitest() {
  const stub = project('stub', SIZES[0][0])
  const roots = SIZES.map(([count]) => [project('mockdock', count), project('msw', count)])
  const rounds = times(ROUNDS, () => {
    const base = cpuOf(stub)
    return { base, added: roots.map((pair) => pair.map((root) => (cpuOf(root) - base) / FILES)) }
  })
  const added = (size, contender) => rounds.map((each) => each.added[size][contender])
  table(
    `CPU ms that mocks add to a Vitest file of ${TESTS} tests, over ${round(median(rounds.map(({ base }) => base)) / FILES)} with a stubbed fetch`,
    ['Mocks', 'Mockdock', 'MSW 2'],
    SIZES.map(([count], size) => [count, range(added(size, 0), 0), range(added(size, 1), 0)]),
  )
  SIZES.forEach(([count, atMost], size) =>
    target(`At ${count} mocks, share of MSW's`, median(added(size, 0)) / median(added(size, 1)), { atMost }),
  )
}
