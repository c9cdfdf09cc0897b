import { constants } from 'node:os'
import { expectGracefulExit, messageOf } from '@mockdock/core/command'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** A terminal sends Ctrl+C to the app too, and a second one would cut its shutdown short, and on Windows kill it. */
const reachesApp = (signal: NodeJS.Signals): boolean =>
  process.platform === 'win32' || (signal === 'SIGINT' && process.stdin.isTTY)

/** Runs a command line with one more flag for Node, and resolves with its exit code. A signal goes on to it. */
export async function runApp([name, ...args]: string[], nodeFlag: string): Promise<number> {
  const { x: start } = await import('tinyexec')
  const env = { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${nodeFlag}`.trim() }
  const app = start(name!, args, { nodeOptions: { stdio: 'inherit', env } })
  // The mocks outlive the app, which may call them as it shuts down.
  expectGracefulExit()
  for (const signal of SIGNALS) process.on(signal, () => reachesApp(signal) || app.kill(signal))
  try {
    const { exitCode } = await app
    return exitCode ?? 128 + constants.signals[app.signalCode as NodeJS.Signals]
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    const reason = isMissing ? 'It is neither on PATH nor in node_modules/.bin.' : messageOf(error)
    throw new Error(`Cannot run "${name}". ${reason}`)
  }
}
