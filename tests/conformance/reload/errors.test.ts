import { expect, test } from 'vitest'
import { forOneDevServer, useApp } from '../../harness/index.ts'

const answering = (name: string, text: string) => `export default { url: '/api/${name}', body: '${text}' }`
const importing = (name: string, specifier: string) =>
  `import value from '${specifier}'\nexport default { url: '/api/${name}', body: value }`

forOneDevServer('reloading after a bad save', (target) => {
  const app = useApp(target, {
    files: {
      'mock/syntax.mock.ts': answering('syntax', 'good'),
      'mock/throws.mock.ts': answering('throws', 'good'),
      'mock/other.mock.ts': answering('other', 'one'),
      'mock/stuck.mock.ts': answering('stuck', 'good'),
      'mock/via-helper.mock.ts': importing('via-helper', '../lib/helper'),
      'lib/helper.ts': `export default 'good'`,
      'mock/via-deleted.mock.ts': importing('via-deleted', '../lib/deleted'),
      'lib/deleted.ts': `export default 'good'`,
      'mock/born-broken.mock.ts': 'export default {',
    },
    // One save can reach the watcher twice, and so be reported twice.
    tolerate: [/(mock|lib)\/[\w-]+(\.mock)?\.ts/],
  })
  const answerTo = (name: string) => expect.poll(() => app.mocked(`/api/${name}`))

  test.for([
    ['syntax', 'const broken = = 1'],
    ['throws', `const broken: string = JSON.parse('null').name`],
  ] as const)(
    '%s: the last good version stays, the log has a code frame, the next save recovers',
    async ([name, line]) => {
      const file = `mock/${name}.mock.ts`
      expect(await app.mocked(`/api/${name}`)).toBe('good')
      app.write({ [file]: `type Removed = 1\n\n${line}\n${answering(name, 'bad')}` })
      expect(await app.log.waitFor('[mockdock]', app.placeOf(file, 'broken'))).toContain(line)
      expect(await app.mocked(`/api/${name}`)).toBe('good')

      app.write({ [file]: answering(name, 'mended') })
      await answerTo(name).toBe('mended')
    },
  )

  test('a broken helper is named, and its importers keep their last good version', async () => {
    app.write({ 'lib/helper.ts': `\nexport default = 'bad'` })
    await app.log.waitFor('[mockdock]', app.placeOf('lib/helper.ts', 'bad'))
    expect(await app.mocked('/api/via-helper')).toBe('good')
    app.write({ 'lib/helper.ts': `export default 'mended'` })
    await answerTo('via-helper').toBe('mended')
  })

  test('other files reload while one is broken', async () => {
    app.write({ 'mock/stuck.mock.ts': 'export default {' })
    await app.log.waitFor('[mockdock]', 'mock/stuck.mock.ts:1')
    app.write({ 'mock/other.mock.ts': answering('other', 'two') })
    await answerTo('other').toBe('two')
    expect(await app.mocked('/api/stuck')).toBe('good')
  })

  test('a file that was broken from the start recovers', async () => {
    app.write({ 'mock/born-broken.mock.ts': answering('born-broken', 'mended') })
    await answerTo('born-broken').toBe('mended')
  })

  test.for([
    ['beside', './missing', 'mock/missing.ts'],
    ['far', '../not/yet/there', 'not/yet/there/index.ts'],
  ] as const)('creating a missing import applies (%s)', async ([name, specifier, file]) => {
    app.write({ [`mock/${name}.mock.ts`]: importing(name, specifier) })
    await app.log.waitFor('[mockdock]', `mock/${name}.mock.ts`, specifier)
    app.write({ [file]: `export default 'found'` })
    await answerTo(name).toBe('found')
  })

  test('a deleted import is reported, and may come back', async () => {
    app.remove('lib/deleted.ts')
    await app.log.waitFor('[mockdock]', 'mock/via-deleted.mock.ts', 'lib/deleted')
    expect(await app.mocked('/api/via-deleted')).toBe('good')
    app.write({ 'lib/deleted.ts': `export default 'back'` })
    await answerTo('via-deleted').toBe('back')
  })
})
