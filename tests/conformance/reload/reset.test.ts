import { expect, test } from 'vitest'
import { forOneDevServer, forTarget, useApp } from '../../harness/index.ts'

const COUNTER = `let count = 0
export default [{ url: '/api/count', body: () => ({ count: ++count }) }, { url: '/api/a', colour: 1 }, { url: '/api/b', flavour: 1 }]`

forOneDevServer('a reset of the shared state', (target) => {
  const app = useApp(target, {
    files: {
      'mock/count.mock.ts': COUNTER,
      'mock/dice.mock.ts': `import { defineResource } from 'mockdock'
        export default defineResource('/api/dice', { data: [{ id: 1, roll: Math.random() }] })`,
      'mock/names.json': '["Ada"]',
      'mock/names.mock.ts': `import names from './names.json'
        export default { url: '/api/names', body: () => (names.push('Bo'), names) }`,
      'mock/timers.mock.ts': `
        import { setInterval as every } from 'node:timers'
        const beats = (globalThis.beats ??= [])
        const run = beats.push(0) - 1
        setInterval(() => beats[run]++, 5)
        every(() => beats[run]++, 5)
        const again = () => setTimeout(() => (beats[run]++, again()), 5)
        export default [
          { url: '/api/beats', body: () => beats },
          { url: '/api/job', body: () => (again(), []) },
          { url: '/api/wait', async body() {
            globalThis.isWaiting = true
            while (globalThis.isWaiting) await new Promise((resolve) => setTimeout(resolve, 5))
            return ['answered']
          } },
          { url: '/api/waiting', body: () => [globalThis.isWaiting] },
          { url: '/api/release', body: () => [(globalThis.isWaiting = false)] },
          { url: '/api/events', response: (req, res) => res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\\n\\n') },
        ]`,
    },
    tolerate: [/colour|flavour|on purpose/],
  })
  const reset = () => app.post('/__mock/api/reset')
  const json = async (path: string, headers = {}) => (await app.get(`/api/${path}`, headers)).json

  test('starts plain variables and imported data again, and repeats no warning', async () => {
    await Promise.all([json('count'), json('names')])
    await Promise.all([reset(), reset()])
    expect([await json('count'), await json('names')]).toEqual([{ count: 1 }, ['Ada', 'Bo']])
    expect((await app.get('/__mock/api/problems')).text.match(/colour/g)).toHaveLength(1)
  })

  test('returns random rows to how they started', async () => {
    const first = await json('dice')
    await reset()
    expect(await json('dice')).toEqual(first)
  })

  test('leaves the variables of a sandbox alone', async () => {
    const headers = { 'x-mock-sandbox': 'one' }
    await json('count', headers)
    await reset()
    expect(await json('count', headers)).toEqual({ count: 2 })
  })

  test('ends the timers of the old run', async () => {
    await json('job')
    await reset()
    const before = (await json('beats')) as number[]
    await expect.poll(async () => (await json('beats')).at(-1)).toBeGreaterThan(before.at(-1)! + 5)
    expect((await json('beats')).at(-2)).toBe(before.at(-2))
  })

  test('lets a request that waits on a timer be answered, and ends a stream', async () => {
    const waiting = json('wait')
    const stream = await fetch(`${app.url}/api/events`)
    await expect.poll(() => json('waiting')).toEqual([true])
    await reset()
    expect(await stream.text()).toBe(':\n\n')
    await json('release')
    expect(await waiting).toEqual(['answered'])
  })

  test('starts the last good version of a broken file again', async () => {
    await json('count')
    app.write({ 'mock/count.mock.ts': `throw new Error('on purpose')\n${COUNTER}` })
    await app.log.waitFor('on purpose')
    await reset()
    expect(await json('count')).toEqual({ count: 1 })
  })
})

forTarget('built', 'a reset of the service', (target) => {
  const app = useApp(target, {
    files: {
      'mock/count.mock.ts': `let count = 0\nexport default { url: '/api/count', body: () => [++count] }`,
    },
    env: { MOCK_ADMIN_TOKEN: 'secret' },
  })

  test('starts plain variables again', async () => {
    await app.get('/api/count')
    await app.post('/__mock/api/reset', { headers: { authorization: 'Bearer secret' } })
    expect((await app.get('/api/count')).json).toEqual([1])
  })
})
