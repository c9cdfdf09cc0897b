import { execFileSync, fork } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const PATIENCE_MS = 180_000

export async function freePort() {
  const probe = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/** A server under test, in a process of its own on loopback. */
export class Server {
  /**
   * @param {'host' | 'limit' | 'mockdock' | 'peer'} contender
   * @param {string} root
   * @param {object} [options] for the plugin, and Vite's `proxy`
   */
  static async onVite(contender, root, options = {}) {
    const port = await freePort()
    const settings = { contender, root, port, options: { prefix: '/api', log: 'error', ...options } }
    return new Server(port, root, join(import.meta.dirname, 'vite-process.js'), [JSON.stringify(settings)])
  }

  /** @param {number} port @param {string} cwd @param {string} script @param {string[]} args */
  constructor(port, cwd, script, args, env = {}) {
    this.url = `http://127.0.0.1:${port}`
    this.startedAt = performance.now()
    const profile = process.env.BENCH_PROFILE
      ? ['--cpu-prof', `--cpu-prof-dir=${process.env.BENCH_PROFILE}`]
      : []
    this.child = fork(script, args, {
      cwd,
      env: { ...process.env, ...env },
      execArgv: ['--expose-gc', ...profile],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    })
  }

  /** @param {string} path @returns {Promise<string>} the body, or nothing if the server is not up */
  get(path, { body, ...options } = {}) {
    return new Promise((resolve) => {
      request(this.url + path, options, (response) => {
        let text = ''
        response.on('data', (chunk) => (text += chunk)).on('end', () => resolve(text))
      })
        .on('error', () => resolve(''))
        .end(body)
    })
  }

  /** Asks until the answer holds `text`, and gives the moment that it did. */
  async until(path, text, interval = 10, init = {}) {
    const deadline = performance.now() + PATIENCE_MS
    while (!(await this.get(path, init)).includes(text)) {
      if (performance.now() > deadline || this.child.exitCode !== null) {
        throw new Error(`${path} never answered with ${text}`)
      }
      await sleep(interval)
    }
    return performance.now()
  }

  /** Megabytes of live heap. */
  async heap() {
    this.child.send('collect')
    return (await once(this.child, 'message'))[0] / 2 ** 20
  }

  /** Milliseconds of CPU time so far. */
  async cpu() {
    this.child.send('cpu')
    const [{ user, system }] = await once(this.child, 'message')
    return (user + system) / 1000
  }

  /** The timers that were set since the first call and still are, and the listeners of the process and its HTTP server. */
  async census() {
    this.child.send('census')
    return (await once(this.child, 'message'))[0]
  }

  /** Resident megabytes of the process and its children, such as esbuild. */
  memory() {
    const table =
      process.platform === 'win32'
        ? execFileSync('powershell', [
            '-Command',
            'Get-CimInstance Win32_Process | % { $_.ProcessId, $_.ParentProcessId, ($_.WorkingSetSize / 1kb) -join " " }',
          ])
        : execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='])
    const rows = String(table)
      .trim()
      .split('\n')
      .map((row) => row.trim().split(/\s+/).map(Number))
    const own = rows.filter(([pid, parent]) => pid === this.child.pid || parent === this.child.pid)
    return own.reduce((sum, [, , kilobytes]) => sum + kilobytes, 0) / 1024
  }

  async stop() {
    if (this.child.exitCode !== null) return
    const exited = once(this.child, 'exit')
    if (process.env.BENCH_PROFILE) this.child.disconnect()
    else this.child.kill('SIGKILL')
    await exited
  }
}

/** Runs `measure` and stops the servers, whatever happens. */
export async function using(servers, measure) {
  try {
    return await measure(...servers)
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
  }
}
