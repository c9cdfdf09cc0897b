import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { mockFile, readTree, type Project } from '../../harness/index.ts'
import { StaticSite } from './site.ts'

function siteOf(project: Project) {
  const site = new StaticSite(project)
  onTestFinished(() => site.dispose())
  return site
}

test('all that a page cannot run fails the build at once', async () => {
  const site = siteOf({
    files: {
      'mock/a.mock.yaml': `
- { url: /api/a, proxy: 'http://127.0.0.1:9' }
- { url: /api/b, sequence: [{ body: 1 }, { proxy: 'http://127.0.0.1:9' }] }
- { url: /api/c, template: '{{ 010 }}' }`,
      'mock/b.mock.ts': `import { readFileSync } from 'node:fs'\nexport default { url: '/api/d', body: () => readFileSync('a') }`,
    },
  })
  expect(await site.build()).not.toBe(0)
  expect(site.output).toMatch(/mock\/a\.mock\.yaml:2 has a proxy.*build\.exclude/)
  expect(site.output).toMatch('mock/a.mock.yaml:3 has a proxy')
  expect(site.output).toMatch('mock/a.mock.yaml:4 has a template that a page cannot run')
  expect(site.output).toMatch(/mock\/b\.mock\.ts:1.*node:fs/)

  expect(await site.build({ 'mock/a.mock.yaml': 'url: /api/a\n  body: [' })).not.toBe(0)
  expect(site.output).toMatch(/Could not build mock\/a\.mock\.yaml:2/)
})

test('a database that persist writes is not published', async () => {
  const site = siteOf({
    options: { database: { file: 'db.json', persist: true } },
    files: { 'db.json': '{ "posts": [{ "id": "typed-in" }] }' },
  })
  expect(await site.build()).not.toBe(0)
  expect(site.output).toMatch(/db\.json is written by persist.*file of its own/)
  expect(existsSync(join(site.root, 'dist/mockdock'))).toBe(false)
})

test('a build of both targets says each thing once, leaves nothing behind, and ends', async () => {
  const site = siteOf({
    options: {
      build: { target: ['node', 'browser'] },
      record: true,
      colour: true,
      cookiesOptions: { keys: ['signing-key'] },
    },
    files: {
      'mock/a.mock.ts': mockFile(
        `{ url: '/api/a', stauts: 201 }, { url: '/api/b', patch: { a: 1 } }, ...rows`,
        `import { defineResource } from '@mockdock/core'
        const rows = defineResource('/api/rows', { persist: 'rows.json' })
        rows.rows.push({ id: 1 })
        globalThis.setInterval(() => {}, 1000)
        await new Promise((resolve) => setTimeout(resolve, 20))`,
      ),
      'mock/.recordings/damaged.json': '{',
    },
  })
  expect(await site.build()).toBe(0)
  for (const said of ['"stauts"', '"colour"', 'damaged.json', 'a page has no backend', 'cookiesOptions.keys'])
    expect(site.output.split(said), said).toHaveLength(2)
  expect(existsSync(join(site.root, 'rows.json'))).toBe(false)
  expect(readdirSync(join(site.root, 'mock/.recordings'))).toEqual(['damaged.json'])
  const published = Object.values(readTree(join(site.root, 'dist/mockdock'))).join()
  expect(published).not.toMatch('signing-key')
  expect(published).not.toMatch(site.root)
})

test('the script’s name, which is the version of saved state, follows the mocks’ data alone', async () => {
  const site = siteOf({ options: { database: 'db.json' }, files: { 'db.json': '{ "posts": [] }' } })
  const versionWith = async (files) => {
    expect(await site.build(files)).toBe(0)
    return readdirSync(join(site.root, 'dist/mockdock')).find((name) => name.startsWith('mocks-'))!
  }
  const first = await versionWith({})
  expect(await versionWith({ 'index.html': '<!doctype html><title>Other</title>' })).toBe(first)
  expect(await versionWith({ 'db.json': '{ "posts": [{ "id": 1 }] }' })).not.toBe(first)
  const scripts = Object.values(readTree(join(site.root, 'dist/mockdock'))).join()
  for (const unused of ['$repeat needs', 'x-msw-intention', 'replayed recording', 'breaks the contract'])
    expect(scripts).not.toContain(unused)
})
