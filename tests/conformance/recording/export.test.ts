import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { exchanges, expectedReply } from '../../harness/exchanges.ts'
import { createProject, forTarget, mockdock, readTree, startApp } from '../../harness/index.ts'
import { harEntry, harFile, recording, RECORDINGS, useStaging } from '../../harness/staging.ts'

const files = {
  [`${RECORDINGS}/users.json`]: recording('/api/users', { json: ['all'] }),
  [`${RECORDINGS}/user.json`]: recording('/api/users/1', { json: { id: 1 } }),
  [`${RECORDINGS}/tides.json`]: recording('/api/tides', { text: 'high' }),
}

forTarget('cli', 'mockdock eject', (target) => {
  const staging = useStaging()
  const ejected = (root: string) => Object.keys(readTree(join(root, 'mock/recorded'))).toSorted()

  test('the mocks answer as the backend did', async () => {
    const app = await startApp(staging.behind(target), { proxy: ['/api'], args: ['--record'] })
    for (const { path, request, answer } of exchanges) {
      staging.answer(path.split('?')[0]!, answer)
      await app.request(path, request)
    }
    const pages = ['/api/list', '/api/list?page=1', '/api/list?page=2', '/api/list?page=2&size=5']
    const live = await Promise.all(pages.map(async (path) => (await app.get(path)).text))

    expect(await mockdock(app.root, ['eject'])).toMatchObject({ exit: 0 })
    await app.stop()
    app.remove(RECORDINGS)
    await app.restart()
    for (const exchange of exchanges) {
      const reply = await app.request(exchange.path, exchange.request)
      expect
        .soft(reply, exchange.path)
        .toMatchObject({ ...expectedReply(exchange), mock: expect.stringContaining('recorded/') })
    }
    expect(await Promise.all(pages.map((path) => app.mocked(path)))).toEqual(live)
  })

  test('requests that differ only in a list get their own mocks, and a sequence stays one', async () => {
    const queries = ['a=1&a=2', 'a=2&a=1', 'a=1&a=1', 'a=1', 'a=1&a=2&a=2']
    const bodies = [
      '[1,2]',
      '[2,1]',
      '[]',
      '{"a":[]}',
      '{"a":{}}',
      '{}',
      '{"a":[{"b":1},{"b":2}]}',
      '{"a":[{"b":2},{"b":1}]}',
    ]
    const post = (text: string) => ({ method: 'POST', postData: { mimeType: 'application/json', text } })
    const har = harFile([
      ...queries.map((text) => harEntry(`/api/lists?${text}`, { content: { text } })),
      ...bodies.map((text) => harEntry('/api/lists', { content: { text } }, post(text))),
      harEntry('/api/job', { status: 202, content: { text: 'queued' } }),
      harEntry('/api/job', { content: { text: 'done' } }),
      harEntry('/api/job', {}, { method: 'HEAD' }),
    ])
    const root = createProject({
      [`${RECORDINGS}/a.har`]: har,
      'mockdock.config.mjs': 'export default { replay: true, record: { sequence: true } }',
    })
    expect(await mockdock(root, ['eject'])).toMatchObject({ exit: 0 })
    const mocks = Object.entries(readTree(join(root, 'mock/recorded')))
    const app = await startApp(target, {
      files: Object.fromEntries(mocks.map(([name, code]) => [`mock/${name}`, code])),
    })

    for (const query of queries) expect(await app.mocked(`/api/lists?${query}`)).toBe(query)
    for (const body of bodies)
      expect(await app.mocked('/api/lists', { method: 'POST', json: JSON.parse(body) })).toBe(body)
    expect(await app.get('/api/job')).toMatchObject({ status: 202, text: 'queued' })
    expect(await app.get('/api/job')).toMatchObject({ status: 200, text: 'done' })
    const head = await app.request('/api/job', { method: 'HEAD' })
    expect([head.status, head.headers['content-length']]).toEqual([200, undefined])
  })

  test('a glob picks by path or by file name, and no file is overwritten', async () => {
    const root = createProject(files)
    await mockdock(root, ['eject', '/api/users/*'])
    expect(ejected(root)).toEqual([expect.stringMatching(/^get-api-users-1\.\w+\.mock\.ts$/)])

    const edited = { [`mock/recorded/${ejected(root)[0]}`]: 'export default [] // edited' }
    const second = createProject({ ...files, ...edited })
    expect((await mockdock(second, ['eject', 'user*.json'])).output).toMatch(
      /Kept .*users-1[^]*1 mock file written/,
    )
    expect(ejected(second)).toHaveLength(2)
    expect(readTree(second)).toMatchObject(edited)
  })

  test('says so when there is nothing to eject', async () => {
    expect(await mockdock(createProject(files), ['eject', '/none'])).toMatchObject({
      exit: 1,
      output: expect.stringContaining('matches "/none"'),
    })
    expect(await mockdock(createProject({ 'mock/a.mock.json': '[]' }), ['eject'])).toMatchObject({
      exit: 1,
      output: expect.stringContaining('--record'),
    })
  })
})

forTarget('cli', 'build.includeRecord', () => {
  test.for([
    [{}, false],
    [{ record: true }, true],
    [{ record: true, replay: false }, false],
    [{ replay: true, build: { includeRecord: false } }, false],
    [{ build: { includeRecord: true } }, true],
  ] as const)('with %j, recordings are built in: %s', async ([options, isIncluded]) => {
    const root = createProject({
      ...files,
      'mock/a.mock.json': '{ "url": "/a" }',
      'mockdock.config.mjs': `export default ${JSON.stringify(options)}`,
    })
    expect(await mockdock(root, ['build'])).toMatchObject({ exit: 0 })
    const built = join(root, 'mockServer')
    expect(existsSync(join(built, 'recordings'))).toBe(isIncluded)
    expect(JSON.stringify(readTree(built)).includes('/api/tides')).toBe(isIncluded)
  })
})
