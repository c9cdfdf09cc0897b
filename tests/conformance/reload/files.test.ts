import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { forEachHost, startApp, useApp } from '../../harness/index.ts'

const answering = (url: string, text: string) => `export default { url: '${url}', body: '${text}' }`
const importing = (url: string, specifier: string) =>
  `import value from '${specifier}'\nexport default { url: '${url}', body: value }`

forEachHost('reloading files', (host) => {
  const app = useApp(host, {
    alias: { '@': 'src' },
    files: {
      'mock/edit.mock.ts': answering('/api/edit', 'one'),
      'mock/atomic.mock.ts': answering('/api/atomic', 'one'),
      'mock/delete.mock.ts': answering('/api/delete', 'here'),
      'mock/rename.mock.ts': answering('/api/rename', 'here'),
      'mock/folder/inside.mock.ts': answering('/api/folder', 'here'),
      'mock/deep.mock.ts': importing('/api/deep', '../lib/near'),
      'lib/near.ts': `export { default } from '@/far/far'`,
      'src/far/far.ts': `export default 'one'`,
      'mock/json.mock.ts': importing('/api/json', './data.json'),
      'mock/data.json': '[1]',
      'mock/require.mock.cjs': `module.exports = { url: '/api/require', body: require('./required.cjs') }`,
      'mock/required.cjs': `module.exports = 'one'`,
      'mock/lazy.mock.ts': `export default { url: '/api/lazy', body: async () => (await import('../lib/lazy')).default }`,
      'lib/lazy.ts': `export default 'one'`,
      'mock/burst.mock.ts': answering('/api/burst', '0'),
      'mock/steady.mock.ts': answering('/api/steady', 'steady'),
    },
  })
  const answerTo = (path: string) => expect.poll(() => app.mocked(path))

  test.for([
    ['a mock file', '/api/edit', 'mock/edit.mock.ts', answering('/api/edit', 'two'), 'two'],
    [
      'a helper two imports away, outside the folder',
      '/api/deep',
      'src/far/far.ts',
      `export default 'two'`,
      'two',
    ],
    ['imported JSON', '/api/json', 'mock/data.json', '[2]', '[2]'],
    ['a required file', '/api/require', 'mock/required.cjs', `module.exports = 'two'`, 'two'],
    ['a dynamic import', '/api/lazy', 'lib/lazy.ts', `export default 'two'`, 'two'],
  ])('an edit to %s applies', async ([, path, file, source, expected]) => {
    expect(await app.mocked(path!)).toMatch(/one|1/)
    app.write({ [file!]: source! })
    await answerTo(path!).toBe(expected)
  })

  test('saves that rename a temporary file over the mock apply, time after time', async () => {
    for (const text of ['two', 'three']) {
      app.write({ 'mock/atomic.mock.ts~': answering('/api/atomic', text) })
      app.rename('mock/atomic.mock.ts~', 'mock/atomic.mock.ts')
      await answerTo('/api/atomic').toBe(text)
    }
  })

  test('a file in a new folder is served, and watched', async () => {
    for (const text of ['added', 'edited']) {
      app.write({ 'mock/new/deeper/add.mock.ts': answering('/api/add', text) })
      await answerTo('/api/add').toBe(text)
    }
  })

  test('a deleted file is served no more', async () => {
    expect(await app.mocked('/api/delete')).toBe('here')
    app.remove('mock/delete.mock.ts')
    await answerTo('/api/delete').toBeUndefined()
  })

  test('a renamed file is served under its new name, or not at all if that is no mock name', async () => {
    app.rename('mock/rename.mock.ts', 'mock/renamed.mock.ts')
    await expect.poll(async () => (await app.get('/api/rename')).mock).toBe('mock/renamed.mock.ts')
    app.rename('mock/renamed.mock.ts', 'mock/renamed.ts')
    await answerTo('/api/rename').toBeUndefined()
  })

  test('a folder may be renamed, and moved away', async () => {
    app.rename('mock/folder', 'mock/moved')
    await expect.poll(async () => (await app.get('/api/folder')).mock).toBe('mock/moved/inside.mock.ts')
    app.rename('mock/moved', 'attic')
    await answerTo('/api/folder').toBeUndefined()
  })

  test('an import added by an edit is watched', async () => {
    app.write({
      'other/added.ts': `export default 'one'`,
      'mock/late.mock.ts': importing('/api/late', '../other/added'),
    })
    await answerTo('/api/late').toBe('one')
    app.write({ 'other/added.ts': `export default 'two'` })
    await answerTo('/api/late').toBe('two')
  })

  test('after 30 saves in 200 ms the last is served, and no request meets a half-built table', async () => {
    const answers = new Set<string | undefined>()
    const requests = []
    for (let n = 1; n <= 30; n++) {
      app.write({ 'mock/burst.mock.ts': answering('/api/burst', String(n)) })
      for (const path of ['/api/steady', '/api/burst']) {
        requests.push(app.mocked(path).then((text) => answers.add(text?.replace(/^\d+$/, 'a version'))))
      }
      await sleep(6)
    }
    await answerTo('/api/burst').toBe('30')
    await Promise.all(requests)
    expect(answers).toEqual(new Set(['steady', 'a version']))
  })

  test('a slow load does not overwrite the save that follows it', async () => {
    const slow = `console.log('slow began')
      await new Promise((resolve) => setTimeout(resolve, 300))
      console.log('slow ended')`
    app.write({ 'mock/race.mock.ts': `${slow}\n${answering('/api/race', 'slow')}` })
    await app.log.waitFor('slow began')
    app.write({ 'mock/race.mock.ts': answering('/api/race', 'last') })
    await app.log.waitFor('slow ended')
    await answerTo('/api/race').toBe('last')
  })
})

forEachHost('the mock folder', (host) => {
  test('may be missing at the start, be removed and come back', async () => {
    const app = await startApp(host, {
      tolerate: [/\bmock\b.*(folder|exist|found)|(folder|No mock).*\bmock\b/i],
    })
    const answer = expect.poll.bind(null, () => app.mocked('/api/branch'))
    const checkOut = (branch: string) => app.write({ 'mock/sub/a.mock.ts': answering('/api/branch', branch) })
    expect(await app.mocked('/api/branch')).toBeUndefined()

    checkOut('main')
    await answer().toBe('main')
    app.remove('mock')
    await answer().toBeUndefined()
    checkOut('feature')
    await answer().toBe('feature')

    // A branch switch does both before any watcher can react.
    app.remove('mock')
    checkOut('hotfix')
    await answer().toBe('hotfix')
    checkOut('edited')
    await answer().toBe('edited')
  })
})
