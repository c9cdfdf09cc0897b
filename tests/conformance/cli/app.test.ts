import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { Backend } from '../../harness/backend.ts'
import { createProject, type Files, forTarget, mockdock, mockFile } from '../../harness/index.ts'
import { Log } from '../../harness/log.ts'
import { type Command, NodeProcess } from '../../harness/node-process.ts'
import { mockdockBin } from '../../harness/targets/cli.ts'
import { waitFor } from '../../harness/wait-for.ts'

const isWindows = process.platform === 'win32'

const MOCKS = mockFile(
  `{ url: '/count', body: () => 'count ' + ++count },
  { url: '/count', scene: 'night', body: 'night' }`,
  'let count = 0',
)
const GET = 'const get = async (...given) => (await fetch(...given)).text()'

/** Answers `/?url=URL` with what it gets from there, and makes a last call as it shuts down. */
const SERVER = `import { createServer } from 'node:http'
  ${GET}
  const server = createServer(async (req, res) => {
    const url = new URL(req.url, 'http://app').searchParams.get('url')
    res.end(await get(url).catch(() => 'failed'))
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, async () => {
      console.log(signal, await get(process.env.API + '/count'))
      process.exit(7)
    })
  server.listen(0, '127.0.0.1', () => console.log('App ' + process.pid + ' of ' + process.ppid + ' at http://127.0.0.1:' + server.address().port))`

forTarget('cli', 'mockdock -- command', () => {
  /** The origin in `intercept`, and one that is not. */
  const [api, other] = [new Backend(), new Backend()]
  beforeAll(() => Promise.all([api.start(), other.start()]))
  afterAll(() => [api, other].forEach((backend) => backend.stop()))

  const projectWith = (files: Files): string =>
    createProject({
      'mockdock.config.mjs': `export default { intercept: ['${api.url}'] }`,
      'mock/a.mock.ts': MOCKS,
      ...files,
    })

  function start(cwd: string, args: string[], more?: Partial<Command>): { child: NodeProcess; log: Log } {
    const log = new Log()
    const env = { API: api.url, ...more?.env }
    const child = new NodeProcess({ args: [mockdockBin, '--port', '0', ...args], cwd, ...more, env }, log)
    onTestFinished(() => child.stop())
    return { child, log }
  }

  /** Runs to the end, and gives the lines that the app printed. */
  async function outputOf(...given: Parameters<typeof start>): Promise<string[]> {
    const { child, log } = start(...given)
    expect(await child.waitForExit(60_000), log.text).toBe(0)
    expect(child.raw.stderr).toBe('')
    return child.raw.stdout.split(/\r?\n/).filter((line) => line && !line.includes('[mockdock]'))
  }

  async function startServer(more?: Partial<Command>) {
    const { child, log } = start(projectWith({ 'app.mjs': SERVER }), ['--', 'node', 'app.mjs'], more)
    const [, pid, parent, app] = await waitFor(
      'the app',
      () => /App (\d+) of (\d+) at (\S+)/.exec(log.text),
      60_000,
    )
    return {
      child,
      log,
      pid: Number(pid),
      commandPid: Number(parent),
      mocks: /Serving .* at (\S+)/.exec(log.text)![1]!,
      through: async (url: string, headers?: Record<string, string>) =>
        (await fetch(`${app}/?${new URLSearchParams({ url })}`, { headers })).text(),
    }
  }

  describe("the app's calls", () => {
    test('those of its processes and threads meet one state, and keep none of them alive', async () => {
      const root = projectWith({
        'call.mjs': `${GET}; console.log(await get(process.env.API + '/count'))`,
        'app.mjs': `import { execFileSync } from 'node:child_process'
          import { get } from 'node:http'
          import { text } from 'node:stream/consumers'
          import { Worker } from 'node:worker_threads'
          console.log(await text(await new Promise((resolve) => get(process.env.API + '/count', resolve))))
          console.log(execFileSync(process.execPath, ['call.mjs'], { encoding: 'utf8' }))
          new Worker('./call.mjs')`,
      })
      expect(await outputOf(root, ['--', 'node', 'app.mjs'])).toEqual(['count 1', 'count 2', 'count 3'])
    })

    test("take the sandbox and scene of the app's request, also to the mock server's own port", async () => {
      const { through, mocks } = await startServer()
      const counts = []
      for (const origin of [api.url, mocks])
        for (const headers of [{ 'X-Mock-Sandbox': 'a' }, { cookie: 'mockdock-sandbox=a' }, undefined])
          counts.push(await through(`${origin}/count`, headers))
      expect(counts).toEqual([1, 2, 1, 3, 4, 2].map((count) => `count ${count}`))
      for (const origin of [api.url, mocks])
        expect(await through(`${origin}/count`, { 'X-Mock-Scene': 'night' })).toBe('night')
    })

    test('one to the control API gets no sandbox, since a cookie must not steer that', async () => {
      const { through, mocks } = await startServer()
      await through(`${api.url}/count`)
      const journal = await through(`${mocks}/__mock/api/requests?path=/count`, {
        cookie: 'mockdock-sandbox=a',
      })
      expect(JSON.parse(journal)).toHaveLength(1)
    })

    test('one that no mock answers, or to another origin, arrives as it does without the command', async () => {
      const { through } = await startServer()
      for (const [backend, path] of [
        [api, '/none?a=%20b'],
        [api, '/__mock/api/mocks'],
        [other, '/count'],
      ] as const) {
        await (await fetch(backend.url + path)).text()
        const plain = backend.last
        backend.forget()
        const marks = { 'X-Mock-Sandbox': 'a', 'X-Mock-Scene': 'night' }
        expect(await through(backend.url + path, marks)).toBe('backend')
        expect(backend.requests).toEqual([plain])
      }
    })

    test('one with Connection: close gets its answer, though that came before the last write', async () => {
      const root = projectWith({
        'wait.mjs': `${GET}; await get(process.env.API + '/count')`,
        'app.mjs': `import { execFileSync } from 'node:child_process'
          import { request } from 'node:http'
          const options = { method: 'POST', agent: false, headers: { 'Content-Length': 2 } }
          const call = request(process.env.API + '/count', options, (answer) => answer.pipe(process.stdout))
          call.write('{}', () => {
            // Nothing is read meanwhile, as in a busy proxy.
            execFileSync(process.execPath, ['wait.mjs'])
            call.write('')
            call.end()
          })`,
      })
      expect(await outputOf(root, ['--log', 'warn', '--', 'node', 'app.mjs'])).toEqual([
        expect.stringMatching(/^count \d$/),
      ])
    })

    test('are recorded with no --proxy, and replayed', async () => {
      const root = projectWith({ 'app.mjs': `${GET}; console.log(await get(process.env.API + '/real'))` })
      api.forget()
      for (const flag of ['--record', '--replay'])
        expect(await outputOf(root, [flag, '--', 'node', 'app.mjs'])).toEqual(['backend'])
      expect(api.requests).toHaveLength(1)
    })

    // Windows ends a process's children with it.
    test.skipIf(isWindows)('fail once the command is killed, and do not reach the real API', async () => {
      const temp = useTemp()
      const { child, through, pid, mocks } = await startServer({ env: { TMPDIR: temp } })
      // The app holds the command's output open, so `stop` ends only after it.
      const stopping = child.stop('SIGKILL')
      try {
        await expect.poll(() => fetch(mocks).catch(() => 'gone')).toBe('gone')
        api.forget()
        expect(await through(`${api.url}/count`)).toBe('failed')
        expect(api.requests).toEqual([])
      } finally {
        process.kill(pid, 'SIGKILL')
        await stopping
      }
    })

    test.skipIf(isWindows)(
      'pass a socket that only the user can reach, which is removed at the end',
      async () => {
        const temp = useTemp()
        const { child, through } = await startServer({ env: { TMPDIR: temp } })
        expect(await through(`${api.url}/count`)).toBe('count 1')
        const folder = join(
          temp,
          readdirSync(temp).find((name) => name.startsWith('mockdock-'))!,
        )
        expect(statSync(join(folder, 'calls')).isSocket()).toBe(true)
        expect(statSync(folder).mode & 0o777).toBe(0o700)
        await child.stop()
        expect(existsSync(folder)).toBe(false)
      },
    )
  })

  describe('the command line', () => {
    test("gives a program of node_modules/.bin its arguments as they are, the user's NODE_OPTIONS, and MOCKDOCK", async () => {
      const root = projectWith({
        'app.mjs':
          'console.log(JSON.stringify([process.title, process.env.MOCKDOCK, ...process.argv.slice(2)]))',
        'node_modules/.bin/app': '#!/bin/sh\nexec node app.mjs "$@"\n',
        'node_modules/.bin/app.cmd': '@node app.mjs %*\r\n',
      })
      chmodSync(join(root, 'node_modules/.bin/app'), 0o755)
      const args = ['a b', '', '"q"', "'", 'a&b|c>d', '%PATH%', '$HOME', '^!*', 'C:\\a b\\', '--', '--help']
      const [line] = await outputOf(root, ['--', 'app', ...args], { env: { NODE_OPTIONS: '--title=mine' } })
      expect(JSON.parse(line!)).toEqual(['mine', '1', ...args])
    })

    test("passes input on, and exits with the app's code", async () => {
      const app = `process.stdin.once('data', (code) => process.exit(Number(code)))`
      const { child } = start(projectWith({}), ['--', 'node', '-e', app])
      child.tell('42')
      expect(await child.waitForExit(60_000)).toBe(42)
    })

    // There, cmd.exe says it in its own words.
    test.skipIf(isWindows)('says that a program is missing', async () => {
      const { child } = start(projectWith({}), ['--', 'no-such-program', 'dev'])
      expect(await child.waitForExit(60_000)).toBe(1)
      expect(child.raw.stderr).toBe(
        '[mockdock] Cannot run "no-such-program". It is neither on PATH nor in node_modules/.bin.\n',
      )
    })

    test.for([
      [['--'], `After "--" comes an app's command`],
      [['--', '--port', '1'], `After "--" comes an app's command`],
      [['build', '--', 'next', 'build'], 'are for mockdock, not build'],
    ] as const)('refuses %j', async ([args, message]) => {
      expect(await mockdock(projectWith({}), [...args])).toMatchObject({
        exit: 1,
        stderr: expect.stringContaining(message),
      })
    })
  })

  describe.skipIf(isWindows)('signals', () => {
    test.for(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
      '%s goes on to the app, whose shutdown the mocks still answer',
      async (signal) => {
        const { child, log } = await startServer()
        await child.stop(signal)
        expect(log.text).toContain(`${signal} count 1`)
        expect(child.exit).toBe(7)
      },
    )

    test("an app that a signal kills gives the shell's code for it", async () => {
      const { child, pid } = await startServer()
      process.kill(pid, 'SIGKILL')
      expect(await child.waitForExit()).toBe(137)
    })

    // util-linux's `script` is the terminal.
    test.runIf(process.platform === 'linux')('Ctrl+C in a terminal reaches the app once', async () => {
      const line = `exec "${process.execPath}" "${mockdockBin}" --port 0 -- node app.mjs`
      const { child, log, through, commandPid } = await startServer({
        node: 'script',
        args: ['-qec', line, '/dev/null'],
      })
      // Two signals at one moment may arrive as one, so the command's own is sent ahead.
      process.kill(commandPid, 'SIGINT')
      for (const count of [1, 2]) expect(await through(`${api.url}/count`)).toBe(`count ${count}`)
      child.tell('\x03')
      expect(await child.waitForExit()).toBe(7)
      expect(log.text).toContain('SIGINT count 3')
    })
  })
})

/** A temporary folder with a space in its name, and short enough for a socket's path. */
function useTemp(): string {
  const folder = mkdtempSync(join(tmpdir().length > 40 ? '/tmp' : tmpdir(), 'a b-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
