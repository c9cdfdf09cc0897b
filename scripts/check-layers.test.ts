import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const script = fileURLToPath(new URL('check-layers.js', import.meta.url))

function check(name: string, files: Record<string, string>): { status: number | null; stderr: string } {
  const root = mkdtempSync(join(tmpdir(), 'mockdock-layers-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [path, text] of Object.entries(files)) {
    const file = join(root, name, 'src', path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
  }
  const { status, stderr } = spawnSync(process.execPath, [script, root], { encoding: 'utf8' })
  return { status, stderr }
}

test('passes imports that run down, and Node where it is allowed', () => {
  const result = check('core', {
    'index.ts': `import './node/disk.ts'; import './engine/run.ts'`,
    'node/disk.ts': `import 'node:fs'; import '../engine/run.ts'; process.cwd()`,
    'engine/run.ts': `
      import type { Server } from 'node:http'
      export type { Socket } from 'node:net'
      interface Body extends Buffer { stream: import('node:stream').Readable }
      // import 'node:fs'; process.exit()
      export const size = (bytes: Buffer, job = { process: 'Buffer' }) => globalThis.Buffer ?? job.process`,
  })
  expect(result).toEqual({ status: 0, stderr: '' })
})

test('finds circles of files and of folders, through every form of import', () => {
  const { status, stderr } = check('page', {
    'files/a.ts': `import type { B } from './b.tsx'`,
    'files/b.tsx': `export const B = () => <a onClick={() => import('./c.ts')} />`,
    'files/c.ts': `export * from './d.ts'`,
    'files/d.ts': `\ntype A = typeof import('./a.ts')`,
    'folders/top.ts': `import './inner/used.ts'`,
    'folders/inner/used.ts': '',
    'folders/inner/user.ts': `import '../top.ts'`,
  })
  expect(status).toBe(1)
  expect(stderr.replaceAll(/page\/src\/\w+\//g, '').match(/A circle.*/g)).toEqual([
    'A circle: a.ts -> b.tsx -> c.ts -> d.ts -> a.ts',
    'A circle: inner/ -> top.ts -> inner/',
  ])
  expect(stderr).toContain('page/src/files/d.ts:2 imports "./a.ts"')
})

test('finds imports that go up or sideways, and a folder that is no layer', () => {
  const { status, stderr } = check('core', {
    'index.ts': '',
    'base/log.ts': `import type { Mock } from '../model/mock.ts'`,
    'build/write.ts': `import '../index.ts'`,
    'model/mock.ts': '',
    'observers/journal.ts': '',
    'sources/code.ts': `import '../observers/journal.ts'`,
    'utils/misc.ts': '',
  })
  expect(status).toBe(1)
  expect(stderr).toContain('base/log.ts:1 imports "../model/mock.ts", from model/ above base/. Move')
  expect(stderr).toContain('build/write.ts:1 imports "../index.ts", from the entry files above build/')
  expect(stderr).toContain('sources/code.ts:1 imports "../observers/journal.ts", from observers/ beside')
  expect(stderr).toContain('utils/misc.ts lies in utils/, which is not a layer')
})

test('finds Node in the layers that run without it', () => {
  const { status, stderr } = check('core', {
    'engine/run.ts': [
      `import { type Server } from 'node:http'`,
      `await import('fs')`,
      `Buffer.from('') as Uint8Array`,
      `const parts = { process }`,
      `globalThis.setImmediate(() => {})`,
    ].join('\n'),
  })
  expect(status).toBe(1)
  expect(stderr.match(/(?<=run\.ts:)[^,]+/g)).toEqual([
    '1 imports "node:http"',
    '2 imports "fs"',
    '3 uses the global Buffer',
    '4 uses the global process',
    '5 uses the global setImmediate',
  ])
})

test('keeps the built-in sources in their folders', () => {
  const naming = (count) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`engine/${index}.ts`, 'export const isRpcOnly = 1']),
    )
  const allowed = { 'plugins/rpc/a.ts': 'export const rpc = 1', 'engine/told.ts': '// As MSW does.' }
  expect(check('core', { ...allowed, ...naming(10) }).status).toBe(0)
  const { stderr } = check('core', { ...allowed, ...naming(11), 'plugins/msw/b.ts': `import '../rpc/a.ts'` })
  expect(stderr).toContain('11 files outside plugins/ name a built-in source')
  expect(stderr).toContain('plugins/msw/b.ts:1 imports "../rpc/a.ts", from another plugin')
})
