import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readTree } from '../../harness/index.ts'
import { StaticSite } from './site.ts'

let count = 0
const mock = (head, body) => `${head}\nexport default { url: '/api/${++count}', body: () => ${body} }`

function siteOf(project) {
  const site = new StaticSite(project)
  onTestFinished(() => site.dispose())
  return site
}

test('all that needs Node fails one build, each with its line and the remedy', async () => {
  const site = siteOf({
    files: {
      'lib/db.ts': `// Rows.\nimport fs from 'fs'\nexport const read = () => fs.readFileSync('rows')`,
      ...Object.fromEntries(
        ['outer', 'inner', 'hasher'].map((name) => [`node_modules/${name}/package.json`, '{}']),
      ),
      'node_modules/outer/index.js': `module.exports = require('inner')`,
      'node_modules/inner/index.js': `module.exports = require('net').connect`,
      'node_modules/hasher/index.js': `var crypto = require('crypto')\nmodule.exports = () => crypto.createHash('md5')`,
      'node_modules/addon/package.json': '{ "version": "1.0.0", "gypfile": true }',
      'node_modules/addon/index.js': `module.exports = 1`,
      'mock/a.mock.ts': mock(
        `import type { Stats } from 'node:fs'\nimport { readFileSync } from 'node:fs'`,
        'readFileSync("a")',
      ),
      'mock/b.mock.ts': mock(`\n\nimport { read } from '../lib/db'`, 'read()'),
      'mock/c.mock.ts': mock(
        `import outer from 'outer'\nimport hash from 'hasher'\nimport addon from 'addon'`,
        '[outer, hash, addon]',
      ),
      'mock/d.mock.js': mock(`const os = require('os')`, `import('node:fs/promises')`),
      'mock/e.mock.ts': mock(
        `import crypto from 'node:crypto'\nconst { createHmac } = crypto`,
        '[createHmac, process.memoryUsage()]',
      ),
      'mock/f.mock.ts': mock(
        `import * as crypto from 'node:crypto'`,
        `[Object.keys(crypto), import(Date())]`,
      ),
      'mock/g.mock.ts': `export default { url: '/api/g', proxy: 'http://127.0.0.1:9' }`,
      'mock/fine.mock.ts': mock(`import { randomUUID } from 'node:crypto'`, 'randomUUID()'),
    },
  })
  expect(await site.build()).not.toBe(0)
  for (const text of [
    'mock/a.mock.ts:2 imports "node:fs", which needs Node.\nRewrite it, or leave the mocks out with build.exclude: ["mock/a.mock.ts"].',
    'lib/db.ts:2 imports "fs", which needs Node.\nIt is reached from mock/b.mock.ts:3.\nRewrite it, or leave the mocks out with build.exclude: ["mock/b.mock.ts"].',
    'mock/c.mock.ts:1 imports "outer", where inner/index.js imports "net", which needs Node.',
    'mock/c.mock.ts:2 imports "hasher", where hasher/index.js uses crypto.createHash, which needs Node.',
    'mock/c.mock.ts:3 imports "addon", which is a native addon.',
    'mock/g.mock.ts:1 has a proxy',
    'mock/d.mock.js:1 imports "os"',
    'mock/d.mock.js:2 imports "node:fs/promises"',
    'mock/e.mock.ts:2 uses crypto.createHmac, which needs Node.',
    'mock/e.mock.ts:3 uses process.memoryUsage, which needs Node.',
    'mock/f.mock.ts:2 uses node:crypto as a whole.',
    'mock/f.mock.ts:2 imports a path that the build cannot work out.',
  ])
    expect(site.output.replace(/\n +/g, '\n')).toContain(text)
  expect(site.output).not.toContain('fine.mock.ts')
})

test('build.exclude leaves files out of both targets, and a define of all of process.env stays out', async () => {
  const site = siteOf({
    options: {
      build: { target: ['node', 'browser'], exclude: ['mock/admin', '*.local.mock.ts', 'gone/**'] },
    },
    define: { 'process.env': { SHOWN: 'defined-value', OTHER: 'other-value' } },
    files: {
      'mock/kept.mock.ts': mock('', 'process.env.SHOWN'),
      'mock/disk.local.mock.ts': mock(
        `import fs from 'node:fs'\nconsole.log('left-out has run')`,
        'fs.constants',
      ),
      'mock/admin/users.mock.json': '{ "url": "/api/admin", "body": "left-out" }',
      'mock/admin/notes.txt': 'left-out',
    },
  })
  expect(await site.build()).toBe(0)
  const files = Object.entries(readTree(join(site.root, 'dist')))
  const inPage = files.filter(([name]) => name.startsWith('mockdock')).join()
  expect(files.join() + site.output).not.toContain('left-out')
  expect(inPage).toContain('defined-value')
  expect(inPage).not.toContain('other-value')
  expect(site.output.match(/build\.exclude has .*/g)).toEqual([
    expect.stringContaining('"gone/**", which matches no file in mock/.'),
  ])
})
