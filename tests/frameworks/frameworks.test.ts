import { cpSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { useChromium } from '../browser/chromium.ts'
import { StaticSite } from '../browser/static/site.ts'
import { Log } from '../harness/log.ts'
import { NodeProcess, run } from '../harness/node-process.ts'
import { reservePort } from '../harness/ports.ts'
import { writeFiles } from '../harness/project.ts'
import { openSocket } from '../harness/socket.ts'
import { INSTALL_TIMEOUT, useOutsideFolder } from '../packaging/user-project.ts'
import { installWithTarball } from './install.ts'
import { API, APPS, PACKAGES } from './apps.ts'
import { STATIC_APPS } from './static-apps.ts'

const SLOW = { timeout: 80_000, interval: 200 }
const env = { NUXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', CI: 'true' }

const mocks = `import { defineMock } from 'mockdock/vite'
globalThis.runs = (globalThis.runs ?? 0) + 1
let visits = 0
export default defineMock([
  { url: '${API}/visits', body: () => 'visit ' + ++visits },
  { url: '${API}/visits', scene: 'closed', body: 'closed today' },
  { url: '/api/a', body: () => 'a, loaded ' + globalThis.runs },
  { url: '/docs/api/b', body: 'b' },
  { url: '/live', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('hello')) },
])`

const folder = useOutsideFolder()
const node = join(folder, 'node_modules/node/bin/node')

beforeAll(async () => {
  writeFiles(folder, { 'pnpm-workspace.yaml': 'nodeLinker: hoisted\nonlyBuiltDependencies: [node]\n' })
  await installWithTarball(folder, PACKAGES)
}, INSTALL_TIMEOUT)

async function textAt(url: string, accept = '*/*'): Promise<string> {
  return (await fetch(url, { headers: { accept } })).text()
}

describe.for(APPS)('$name', ({ name, bin, devFlags = [], base, rendersElsewhere, files }) => {
  const cwd = join(folder, name.replace(' ', '-'))
  const script = join(folder, 'node_modules', bin)
  beforeAll(() =>
    writeFiles(cwd, { 'package.json': '{ "type": "module" }', 'mock/a.mock.ts': mocks, ...files }),
  )

  function start(args: string[], more = {}): { child: NodeProcess; log: Log } {
    const log = new Log()
    const child = new NodeProcess({ node, args, cwd, env: { ...env, ...more } }, log)
    onTestFinished(async ({ task }) => {
      if (task.result?.state === 'fail') console.log(log.text)
      await child.stop()
    })
    return { child, log }
  }

  test('dev serves the mocks to the app and beside it, and the inspector, and exits', async () => {
    const port = String(await reservePort())
    const origin = `http://127.0.0.1:${port}`
    const { child, log } = start([script, 'dev', '--host', '127.0.0.1', '--port', port, ...devFlags])
    await expect.poll(() => log.text, SLOW).toContain(`Inspector: ${origin}/__mock/`)
    // Before any request, which would show the plugin the server.
    expect(await (await openSocket(`ws://127.0.0.1:${port}/live`)).next()).toBe('hello')
    await expect.poll(() => textAt(origin + base, 'text/html'), SLOW).toContain('The app')

    expect(await textAt(`${origin}/api/a`)).toBe('a, loaded 1')
    expect(await textAt(`${origin}/api/a`, 'text/html')).toBe('a, loaded 1')
    expect(await textAt(`${origin}${base}api/a`)).toBe('a, loaded 1')
    expect(await textAt(`${origin}/docs/api/b`)).toBe('b')
    expect(await textAt(`${origin}/__mock/`, 'text/html')).toMatch(/<title>.*Mockdock/)
    expect(JSON.parse(await textAt(`${origin}/__mock/api/requests?path=/docs/api/b`))).toHaveLength(1)
    expect(log.text.match(/Inspector: /g)).toHaveLength(1)

    const pageWith = async (marks: object) =>
      (await fetch(origin + base, { headers: { accept: 'text/html', ...marks } })).text()
    const inSandboxes = await Promise.all(
      Array.from({ length: 20 }, (_, id) => pageWith({ 'X-Mock-Sandbox': `s${id}` })),
    )
    for (const page of inSandboxes) expect(page).toMatch(rendersElsewhere ? /no answer/ : /visit 1\b/)
    expect(await pageWith({ 'X-Mock-Scene': 'closed' })).toContain(
      rendersElsewhere ? 'no answer' : 'closed today',
    )

    await child.stop()
    expect([0, 143, 'SIGTERM']).toContain(child.exit)
    await expect(fetch(origin)).rejects.toThrow('fetch failed')
  })

  test('build leaves one folder that is not public, and names it', { timeout: 240_000 }, async () => {
    const { child, log } = start([script, 'build'])
    expect(await child.waitForExit(200_000)).toBe(0)
    const copies = readdirSync(cwd, { recursive: true, encoding: 'utf8' }).filter(
      (path) => basename(path) === 'mockServer',
    )
    expect(copies).toEqual(['mockServer'])
    expect(log.text.match(/Wrote \S*mockServer/g)).toEqual(['Wrote mockServer'])

    const port = String(await reservePort())
    start([join('mockServer', 'index.js')], { PORT: port, HOST: '127.0.0.1' })
    await expect.poll(() => textAt(`http://127.0.0.1:${port}/api/a`)).toBe('a, loaded 1')
  })
})

describe('the mocks run in the pages of a static export', () => {
  const open = useChromium()

  test.for(STATIC_APPS)('by $name', { timeout: 240_000 }, async ({ name, commands, base, output, files }) => {
    const cwd = join(folder, `static-${name.replace(' ', '-')}`)
    writeFiles(cwd, { 'package.json': '{ "type": "module" }', 'mock/a.mock.ts': mocks, ...files })
    for (const [bin, ...args] of commands) {
      const outcome = await run({ node, args: [join(folder, 'node_modules', bin!), ...args], cwd, env })
      expect(outcome.exit, outcome.output).toBe(0)
    }
    const site = new StaticSite({}, { base })
    // These frameworks start with an inline script.
    site.policy = ''
    site.root = join(cwd, 'published')
    site.build = async () => (cpSync(join(cwd, output), join(site.root, 'dist'), { recursive: true }), 0)
    onTestFinished(() => site.dispose())
    await site.start()
    const page = await open(site.url)
    await expect.poll(() => page.title()).toBe('a, loaded 1')
  })
})
