import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { Log } from './log.ts'
import { waitFor } from './wait-for.ts'

export interface Command {
  /** The executable, where it is not the one that runs the tests. */
  node?: string
  /** Arguments for `node`. */
  args: string[]
  cwd: string
  /** `undefined` unsets a variable. */
  env?: Record<string, string | undefined>
}

/** What Vitest and package managers set, and a user's shell would not; then what would steer a built service. */
const testRunnerVariable =
  /^(VITEST.*|TEST|NODE_ENV|NODE_PATH|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|PORT|HOST|MOCK_SCENE|MOCK_ADMIN_TOKEN)$/

const running = new Set<ChildProcessWithoutNullStreams>()
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')))

/** A Node child process whose output goes to a log. */
export class NodeProcess {
  /** The exit code or signal, once the process has ended and its output is read. */
  exit: number | string | undefined
  /** Output as it was written, colours and all. */
  readonly raw = { stdout: '', stderr: '' }
  readonly #child: ChildProcessWithoutNullStreams

  constructor({ node = process.execPath, args, cwd, env }: Command, log: Log) {
    const inherited = Object.entries(process.env).filter(([name]) => !testRunnerVariable.test(name))
    const child = spawn(node, args, {
      cwd,
      env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
    })
    this.#child = child
    running.add(child)
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text: string) => (this.raw[name] += text))
      log.read(child[name], name)
    }
    child.on('close', (code, signal) => {
      running.delete(child)
      this.exit = code ?? signal!
    })
  }

  tell(line: string): void {
    this.#child.stdin.write(`${line}\n`)
  }

  async waitForExit(timeout?: number): Promise<number | string> {
    await waitFor('the process to exit', () => this.exit !== undefined, timeout)
    return this.exit!
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.#child.kill(signal)
    try {
      await this.waitForExit()
    } finally {
      this.#child.kill('SIGKILL')
    }
  }
}

export interface Outcome {
  exit: number | string
  stdout: string
  stderr: string
  /** Both streams, without colours. */
  output: string
}

/** Runs a command that is expected to end by itself. */
export async function run(command: Command): Promise<Outcome> {
  const log = new Log()
  const child = new NodeProcess(command, log)
  try {
    return { exit: await child.waitForExit(60_000), ...child.raw, output: log.text }
  } finally {
    await child.stop('SIGKILL')
  }
}
