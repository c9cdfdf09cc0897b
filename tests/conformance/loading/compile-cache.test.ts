import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, forTarget, startApp } from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'
import { writeFiles } from '../../harness/project.ts'

const CACHE = 'node_modules/.cache/mockdock'
const files = {
  'mock/a.mock.ts': `import { word } from './word'
class Box { size?: number }
export default { url: '/a', body: [word, await Promise.resolve(1), Object.keys(new Box())] }`,
  'mock/word.ts': `export const word: string = 'first'`,
  'ask.mjs': `import { createMockServer } from '@mockdock/core'
const mocks = createMockServer({ log: 'warn' })
console.log(await (await mocks.fetch('http://localhost/a')).text())
await mocks.close()`,
}
const FIRST = '["first",1,["size"]]'
/** Node refuses esbuild's arguments, so nothing can be compiled. */
const NO_ESBUILD = { ESBUILD_BINARY_PATH: process.execPath }

const ask = async (cwd: string, env?: Record<string, string>) =>
  (await run({ args: ['ask.mjs'], cwd, env })).output.trim()
const cacheIn = (root: string) => join(root, CACHE, readdirSync(join(root, CACHE))[0]!)

forTarget('cli', 'the cache of compiled files', () => {
  test('spares a second start esbuild, and is shared by servers that start at once', async () => {
    const root = createProject(files)
    expect(await ask(root, NO_ESBUILD)).toContain('Could not load')
    expect(await Promise.all([ask(root), ask(root), ask(root)])).toEqual([FIRST, FIRST, FIRST])
    expect(await ask(root, NO_ESBUILD)).toBe(FIRST)
  })

  test.skipIf(process.platform === 'win32')('a script hears of an esbuild that dies', async () => {
    // Its output closes after its exit, which is otherwise a matter of luck.
    const root = createProject({ ...files, dying: '#!/bin/sh\nsleep 0.2\nsleep 0.3 &\nexit 1\n' })
    chmodSync(join(root, 'dying'), 0o755)
    expect(await ask(root, { ESBUILD_BINARY_PATH: join(root, 'dying') })).toContain('Could not load')
  })

  test('follows an edit of the same length, and the tsconfig', async () => {
    const root = createProject(files)
    await ask(root)
    writeFiles(root, { 'mock/word.ts': `export const word: string = 'other'` })
    expect(await ask(root)).toBe('["other",1,["size"]]')
    writeFiles(root, { 'tsconfig.json': '{ "compilerOptions": { "useDefineForClassFields": false } }' })
    expect(await ask(root)).toBe('["other",1,[]]')
  })

  test('changes nothing when it is damaged, and mends itself', async () => {
    const root = createProject(files)
    await ask(root)
    const path = cacheIn(root)
    const whole = readFileSync(path, 'utf8')
    for (const damaged of [whole.replaceAll('first', 'wrong'), whole.slice(0, -40), '\0'.repeat(999)]) {
      writeFileSync(path, damaged)
      expect([await ask(root), await ask(root, NO_ESBUILD)]).toEqual([FIRST, FIRST])
    }
  })

  test('changes nothing when it cannot be written', async () => {
    const root = createProject({ ...files, [CACHE]: 'A file is in the way.' })
    expect(await ask(root)).toBe(FIRST)
  })

  test('drops what has long gone unused', async () => {
    const root = createProject({
      ...files,
      'mock/word.ts': `export const word = '${'x'.repeat(2e6)}'.length`,
    })
    await ask(root)
    writeFiles(root, files)
    await ask(root)
    expect(statSync(cacheIn(root)).size).toBeLessThan(50_000)
    expect(await ask(root, NO_ESBUILD)).toBe(FIRST)
  })

  test('is not made in a folder that is no package', async () => {
    const root = createProject(files)
    rmSync(join(root, 'package.json'))
    expect(await ask(root)).toBe(FIRST)
    expect(existsSync(join(root, 'node_modules'))).toBe(false)
  })
})

forTarget('vite', 'the cache of compiled files', (host) => {
  test('follows a define', async () => {
    const app = await startApp(host, {
      files: { 'mock/a.mock.ts': `export default { url: '/api/a', body: __WORD__ }` },
      define: { __WORD__: '"first"' },
    })
    expect(await app.mocked('/api/a')).toBe('first')
    await app.stop()
    const config = readdirSync(app.root).find((name) => name.startsWith('vite.config'))!
    app.write({ [config]: app.read(config).replaceAll('first', 'other') })
    await app.restart()
    expect(await app.mocked('/api/a')).toBe('other')
  })
})
