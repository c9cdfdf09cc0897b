import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { ProjectSource } from '../compile/project-source.ts'
import { ModuleRunner } from './module-runner.ts'

type Files = Record<string, string>

const root = realpathSync(mkdtempSync(join(tmpdir(), 'mockdock-graphs-')))
const source = new ProjectSource({ root, plugins: [] } as any, { onLookUp() {}, warn: expect.unreachable })
let folders = 0

afterAll(async () => {
  await source.compiler.rest()
  rmSync(root, { recursive: true })
})

/** Returns the path of the first file. */
function write(files: Files): string {
  const folder = join(root, String(folders++))
  mkdirSync(folder)
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return join(folder, Object.keys(files)[0]!)
}

async function run(entry: string): Promise<{ result: unknown; missing: string[] }> {
  const missing: string[] = []
  const runner = new ModuleRunner(source, {
    helpersFor: () => ({}),
    onFailure() {},
    onStrayFault() {},
    onOverdue: () => () => {},
    onMissingImport: ({ file, line, name }) => missing.push(`${basename(file)}:${line} ${name}`),
  })
  const { exports } = await runner.import(entry).finally(() => runner.close())
  return { result: (exports as { default: unknown }).default, missing }
}

function runInNode(entries: string[]): unknown[] {
  const script = `import { pathToFileURL } from 'node:url'
    const results = []
    for (const entry of ${JSON.stringify(entries)}) results.push((await import(pathToFileURL(entry))).default)
    console.log(JSON.stringify(results))`
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input: script }).toString())
}

const moduleShape = fc.record({
  edges: fc.array(fc.tuple(fc.nat(20), fc.constantFrom('bare', 'named', 'namespace', 'star', 'renamed')), {
    minLength: 1,
    maxLength: 3,
  }),
  awaits: fc.constantFrom(0, 0, 0, 1, 2, 5),
})

/** Each module logs when it starts and ends, and what it can see of its imports at those times. */
function filesOf(shapes: (typeof moduleShape extends fc.Arbitrary<infer Shape> ? Shape : never)[]): Files {
  const modules = shapes.map(({ edges, awaits }, self) => {
    const views: string[] = []
    const statements = edges.map(([number, kind], edge) => {
      const other = number % shapes.length
      const from = `'./m${other}.mjs'`
      if (kind === 'bare') return `import ${from}`
      if (kind === 'star') return `export * from ${from}`
      if (kind === 'renamed') return `export { value${other} as alias${self}_${edge} } from ${from}`
      if (kind === 'namespace') {
        views.push(`Reflect.ownKeys(all${edge}).filter((key) => /\\d/.test(String(key))).sort().join()`)
        views.push(`all${edge}.value${other}`)
        return `import * as all${edge} from ${from}`
      }
      views.push(`read${edge}`, `depth > 0 && see${edge}(depth - 1)`)
      return `import { value${other} as read${edge}, see${other} as see_${edge} } from ${from}`
    })
    const seen = views.map((view) => `attempt(() => ${view.replace(/see(\d)/, 'see_$1')})`)
    const text = `import { log, attempt } from './log.mjs'
      ${statements.join('\n')}
      export function see${self}(depth) { return [${seen.join()}] }
      log.push('start ${self} ' + JSON.stringify(see${self}(2)))
      ${'await 0;'.repeat(awaits)}
      export const value${self} = ${self}
      log.push('end ${self} ' + JSON.stringify(see${self}(2)))`
    return [`m${self}.mjs`, text]
  })
  return {
    'main.mjs': `import { log } from './log.mjs'\nimport './m0.mjs'\nimport './m1.mjs'\nexport default [...log]`,
    'log.mjs': `export const log = []
      export function attempt(read) { try { return read() } catch (error) { return error.name } }`,
    ...Object.fromEntries(modules),
  }
}

const handWritten: Files[] = [
  {
    'main.mjs': `import { a } from './a.mjs'\nimport { b } from './b.mjs'\nexport default [a, b]`,
    'a.mjs': `import { gates } from './gates.mjs'\ngates.a.open('from a')\nexport const a = await gates.b.opened`,
    'b.mjs': `import { gates } from './gates.mjs'\ngates.b.open('from b')\nexport const b = await gates.a.opened`,
    'gates.mjs': `const gate = (open) => ({ opened: new Promise((resolve) => (open = resolve)), open })
      export const gates = { a: gate(), b: gate() }`,
  },
  {
    'main.mjs': `import { later } from './barrel.mjs'\nexport default later()`,
    'barrel.mjs': `#!/usr/bin/env node
      export * from './user.mjs'\nexport * from './old.cjs'\nexport * from 'node:path'`,
    'user.mjs': `import * as all from './barrel.mjs'\nexport const later = () => [all.old, all.basename('a/b')]`,
    'old.cjs': `exports.old = 'old'`,
  },
]

test('modules run in the same order, and see the same, as in Node', async () => {
  const generated = fc.sample(fc.array(moduleShape, { minLength: 2, maxLength: 7 }), {
    seed: 13,
    numRuns: 60,
  })
  const graphs = [...handWritten, ...generated.map(filesOf)]
  const entries = graphs.map(write)
  const expected = runInNode(entries)
  const outcomes = await Promise.all(entries.map(run))
  for (const [index, outcome] of outcomes.entries()) {
    expect(outcome, JSON.stringify(graphs[index], null, 1)).toEqual({
      result: expected[index],
      missing: [],
    })
  }
})

test('a name that a local file lacks is reported with its line', async () => {
  const entry = write({
    'main.ts': `import {
        users,
        usres,
      } from './db'
      import rows, { totl } from './rows.json'
      import absent from './db'
      import { Row, later } from './barrel'
      export { Row }
      export default () => [users, usres, rows, totl, absent, later, 'import_db.quoted']`,
    'db.ts': `export const users = []\nexport interface Row {}`,
    'rows.json': '{ "total": 1 }',
    'barrel.ts': `export * from './db'\nexport { uzers } from './db'\nexport { later } from './old.cjs'\nawait 0`,
    'old.cjs': `exports.start = () => { exports.later = 1 }`,
  })
  expect((await run(entry)).missing).toEqual([
    'barrel.ts:2 uzers',
    'main.ts:3 usres',
    'main.ts:5 totl',
    'main.ts:6 default',
  ])
})
