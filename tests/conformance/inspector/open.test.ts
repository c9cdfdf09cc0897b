import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { NOTING_EDITOR, openedIn } from '../../harness/editor/index.ts'
import { forOneDevServer, mockFile, startApp } from '../../harness/index.ts'

const files = {
  "mock/it's $(one).mock.ts": mockFile(`{ url: '/api/a' },\n{ url: '/api/b' }`),
  'mock/bad.mock.ts': '\nexport default {,',
}
const tolerate = [/bad\.mock\.ts/]

forOneDevServer('opening in the editor', (target) => {
  test('takes the id of a mock or a problem, from a caller on this machine', async () => {
    const app = await startApp(target, {
      files,
      env: NOTING_EDITOR,
      options: { inspector: { remote: true } },
      tolerate,
    })
    const api = new Control(app)
    const route = `mocks/${(await api.mock('/api/b')).id}/open`
    expect((await api.call('POST', route, { file: 'package.json' })).status).toBe(400)
    expect((await api.call('POST', 'mocks/package.json/open')).status).toBe(404)
    expect((await api.call('POST', 'problems/package.json/open')).status).toBe(404)
    expect((await new Control(app, { 'x-forwarded-for': '203.0.113.7' }).call('POST', route)).status).toBe(
      403,
    )

    const { place } = await api.json('POST', route)
    const line =
      app
        .read("mock/it's $(one).mock.ts")
        .split('\n')
        .findIndex((text) => text.includes('/api/b')) + 1
    expect(place).toBe(`mock/it's $(one).mock.ts:${line}`)
    await expect.poll(() => openedIn(app.root)).toEqual([expect.stringContaining(app.path(place))])

    await api.json('POST', `problems/${(await api.get('problems'))[0].id}/open`)
    await expect.poll(() => openedIn(app.root)[1]).toContain(`${app.path('mock/bad.mock.ts')}:2`)
  })

  test('says how to name an editor when none starts', async () => {
    const env = { LAUNCH_EDITOR: 'no-such-editor' }
    const app = await startApp(target, {
      files,
      env,
      tolerate: [...tolerate, /Could not open|editor process/],
    })
    const api = new Control(app)
    expect(await api.call('POST', `mocks/${(await api.mock('/api/a')).id}/open`)).toMatchObject({
      status: 502,
      json: { error: expect.stringContaining('LAUNCH_EDITOR') },
    })
  })
})
