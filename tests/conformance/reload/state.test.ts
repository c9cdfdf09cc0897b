import { describe, expect, test } from 'vitest'
import { forOneDevServer, mockFile, useApp } from '../../harness/index.ts'

/** A line that notes each run of its module. */
const noteRun = (name: string) => `;(globalThis.runs ??= []).push('${name}')\n`

const graph = {
  'mock/runs.mock.ts': `export default { url: '/api/runs', body: () => [...new Set(globalThis.runs.splice(0))].sort() }`,
  'mock/db.ts': `${noteRun('db')}export const rows = []`,
  'mock/format.ts': `import { rows } from './db'\n${noteRun('format')}export const format = () => 'v1:' + rows.length`,
  'mock/read.mock.ts': `import { format } from './format'\n${noteRun('read')}export default { url: '/api/read', body: format }`,
  'mock/add.mock.ts': `import { rows } from './db'\n${noteRun('add')}export default { url: '/api/add', body: () => 'v1:' + rows.push(1) }`,
}

/** A mock that appends to a stored list, and answers with its own version and that list. */
const store = (name: string, version: number, initial: string, options = '{}') => ({
  [`mock/${name}.mock.ts`]: mockFile(
    `{
      url: '/api/${name}',
      body({ query }) {
        if (query.add) list.value.push(query.add)
        return { version: ${version}, list: list.value }
      },
    }`,
    `const list = defineMockData('${name}', ${initial}, ${options})`,
  ),
})

const persist = '{ persistOnHMR: true }'

forOneDevServer('state across reloads', (target) => {
  const app = useApp(target, {
    files: {
      ...graph,
      ...store('kept', 1, `['a']`),
      ...store('reset', 1, `['a']`),
      ...store('persisted', 1, `['a']`, persist),
      ...store('random', 1, `() => [Math.random()]`),
    },
  })

  test('only a changed module and its importers run again, and the others keep their state', async () => {
    const edit = (file: keyof typeof graph, from: string, to: string) =>
      app.write({ [file]: graph[file].replace(from, to) })
    const runs = async () => (await app.get('/api/runs')).json
    expect(await runs()).toEqual(['add', 'db', 'format', 'read'])
    await app.get('/api/add')

    edit('mock/format.ts', 'v1', 'v2')
    await expect.poll(() => app.mocked('/api/read')).toBe('v2:1')
    expect(await runs()).toEqual(['format', 'read'])

    edit('mock/add.mock.ts', '/api/add', '/api/append')
    await expect.poll(() => app.mocked('/api/append')).toBe('v1:2')
    expect(await app.mocked('/api/read')).toBe('v2:2')
    expect(await runs()).toEqual(['add'])

    edit('mock/db.ts', 'rows = []', 'rows = [1, 2, 3, 4]')
    await expect.poll(() => app.mocked('/api/read')).toBe('v2:4')
    expect(await runs()).toEqual(['add', 'db', 'format', 'read'])
    await app.get('/api/append')
    expect(await app.mocked('/api/read')).toBe('v2:5')
  })

  test('the timers of a replaced module stop', async () => {
    const ticking = (version: number) => ({
      'mock/ticks.mock.ts': `globalThis.ticks = []
        setInterval(() => globalThis.ticks.push(${version}), 5)
        export default { url: '/api/ticks', body: () => globalThis.ticks.slice(-4).join('') }`,
    })
    for (const version of [1, 2]) {
      app.write(ticking(version))
      await expect.poll(() => app.mocked('/api/ticks')).toBe(String(version).repeat(4))
    }
  })

  describe('defineMockData', () => {
    /** Saves a new version of a store, and returns its list once that version answers. */
    async function listAfterSaving(...[name, version, ...rest]: Parameters<typeof store>) {
      app.write(store(name, version, ...rest))
      await expect.poll(() => app.mocked(`/api/${name}`)).toContain(`"version":${version}`)
      return (await app.get(`/api/${name}`)).json.list
    }

    test('keeps its value across edits', async () => {
      await app.get('/api/kept?add=b')
      expect(await listAfterSaving('kept', 2, `['a']`)).toEqual(['a', 'b'])
      expect(await listAfterSaving('kept', 3, `[ "a" ]`)).toEqual(['a', 'b'])
    })

    test('starts again when its initial value changes', async () => {
      await app.get('/api/reset?add=b')
      expect(await listAfterSaving('reset', 2, `['z']`)).toEqual(['z'])
    })

    test('does not with persistOnHMR', async () => {
      await app.get('/api/persisted?add=b')
      expect(await listAfterSaving('persisted', 2, `['z']`, persist)).toEqual(['a', 'b'])
    })

    test('runs an initial function again only when its own code is edited', async () => {
      const { list } = (await app.get('/api/random?add=b')).json
      expect(list).toEqual([expect.any(Number), 'b'])
      expect(await listAfterSaving('random', 2, `() => [Math.random()]`)).toEqual(list)
      expect(await listAfterSaving('random', 3, `() => [Math.random(), 'new']`)).toEqual([
        expect.any(Number),
        'new',
      ])
    })
  })
})
