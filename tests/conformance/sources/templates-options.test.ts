import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { forSourceAndBuilt, forTarget, startApp, useApp } from '../../harness/index.ts'

const random = `["{{ faker.string.uuid() }}", "{{ faker.date.past() }}", "{{ Math.random() }}", "{{ sku(faker) }}"]`

forSourceAndBuilt('the templates option', (target) => {
  const app = useApp(target, {
    options: { prefix: '/api', templates: { helpers: './mock/_helpers.ts', locale: 'ja', seed: 'harbour' } },
    files: {
      'mock/_helpers.ts': `export const shout = (text: string) => text.toUpperCase()
        export const sku = (faker) => faker.string.alphanumeric(12)
        export default { later: async () => 'later' }`,
      'mock/routes/api/helped.json': '["{{ shout(query.q) }}", "{{ later() }}"]',
      'mock/routes/api/city.json': '["{{ faker.location.city() }}"]',
      'mock/routes/api/random/[id].json': random,
      'mock/own.mock.yaml': `{ url: /api/random/1, scene: own, seed: 0, template: ${random} }`,
    },
  })

  test('helpers are called by name', async () => {
    expect((await app.get('/api/helped?q=ahoy')).json).toEqual(['AHOY', 'later'])
  })

  test('locale picks the language', async () => {
    expect((await app.get('/api/city')).json[0]).toMatch(/\p{Script=Han}/u)
  })

  test("a mock's own seed wins", async () => {
    const own = () => app.mocked('/api/random/1', { headers: { 'x-mock-scene': 'own' } })
    expect(await own()).toBe(await own())
    expect(await own()).not.toBe(await app.mocked('/api/random/1'))
  })

  test('seed gives the same data after a restart, in another order', async () => {
    const [one, two] = [await app.get('/api/random/1'), await app.get('/api/random/2')]
    for (const index of [0, 1, 2, 3]) expect(one.json[index]).not.toBe(two.json[index])
    await app.restart()
    expect([await app.mocked('/api/random/2'), await app.mocked('/api/random/1')]).toEqual([
      two.text,
      one.text,
    ])
  })
})

forTarget('cli', 'faker', (target) => {
  const files = {
    'mock/routes/api/name.json': '["{{ faker.person.firstName() }}"]',
    'mock/routes/api/plain.json': '["No faker in {{ query.faker }}"]',
  }

  test('when it is missing, the log and the reply say what to install', async () => {
    const home = realpathSync.native(mkdtempSync(join(tmpdir(), 'mockdock-test-')))
    onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }))
    const app = await startApp({ ...target, home }, { files, env: { NODE_PATH: undefined } })
    const remedy = 'npm install -D @faker-js/faker'
    await app.log.waitFor('name.json', remedy)
    const reply = await app.get('/api/name')
    expect([reply.status, reply.json.error]).toEqual([500, expect.stringContaining(remedy)])
    await app.log.waitFor(remedy)
    expect(await app.mocked('/api/plain?faker=here')).toBe('["No faker in here"]')
  })

  test('an unknown locale is named', async () => {
    const app = await startApp(target, { files, options: { templates: { locale: 'xx' } } })
    expect(await app.log.waitFor('name.json')).toContain('no locale "xx"')
  })
})
