import { afterAll, afterEach, beforeAll, beforeEach, describe, onTestFailed, onTestFinished } from 'vitest'
import { App } from './app.ts'
import type { Project } from './project.ts'
import { selectedTargets } from './targets/index.ts'
import type { Host, Skip, Target } from './targets/target.ts'

/** A serving suite: it runs on everything that serves mocks. */
export function forEachTarget(title: string, suite: (target: Target) => void): void {
  describeEach(selectedTargets, title, suite)
}

/** A serving suite that needs `proxy` and `app.backend`. */
export function forEachProxyingTarget(title: string, suite: (target: Target) => void): void {
  describeEach(
    selectedTargets.filter((target) => target.canProxy),
    title,
    suite,
  )
}

/** The command starts soonest. `MOCKDOCK_MATRIX` brings the others back. */
function oneOf(targets: Target[]): Target[] {
  if (process.env.MOCKDOCK_MATRIX) return targets
  const cli = targets.find((target) => target.name === 'cli')
  return cli ? [cli] : targets.slice(0, 1)
}

/** A suite whose subject no host can change, so it runs once. */
export function forOneTarget(title: string, suite: (target: Target) => void): void {
  describeEach(oneOf(selectedTargets), title, suite)
}

/** The same, for a suite that edits files or needs `proxy`. */
export function forOneDevServer(title: string, suite: (target: Target) => void): void {
  describeEach(oneOf(selectedTargets.filter((target) => target.canProxy)), title, suite)
}

/** A suite whose subject no host can change, but a build must carry: it runs from source once, and built. */
export function forSourceAndBuilt(title: string, suite: (target: Target) => void): void {
  const built = selectedTargets.filter((target) => target.isDeployed)
  const fromSource = selectedTargets.filter((target) => !target.isDeployed)
  describeEach([...oneOf(fromSource), ...built], title, suite)
}

/** A suite for the one target of that name, such as `cli`. */
export function forTarget(name: string, title: string, suite: (target: Target) => void): void {
  describeEach(
    selectedTargets.filter((target) => target.name === name),
    title,
    suite,
  )
}

/** A suite for dev servers only, or for those that `only` picks. */
export function forEachHost(
  title: string,
  suite: (host: Host) => void,
  only?: (host: Host) => boolean,
): void {
  const hosts = selectedTargets.filter((target): target is Host => 'kind' in target)
  describeEach(only ? hosts.filter(only) : hosts, title, suite)
}

function describeEach<T extends Target>(targets: T[], title: string, suite: (target: T) => void): void {
  if (targets.length === 0) describe.skip(`${title} (no selected target applies)`, () => {})
  // The matrix of hosts takes too long for a plain `npm test`.
  for (const target of process.env.MOCKDOCK_HOSTS ? targets : targets.slice(0, 1)) {
    const name = `${title} (${target.name})`
    const skip = skipOf(target, name)
    // A suite that is skipped whole starts no server.
    describe.skipIf(skip)(skip ? `${name}: ${skip.reason}` : name, () => {
      applySkips(target)
      suite(target)
    })
  }
}

function skipOf({ skips = [] }: Target, name: string): Skip | undefined {
  return skips.find(({ tests }) => tests.some((part) => name.includes(part)))
}

function applySkips(target: Target): void {
  beforeEach((context) => {
    const skip = skipOf(target, context.task.fullTestName)
    if (skip) context.skip(skip.reason)
  })
}

/** One server for all the tests of the enclosing suite. */
export function useApp(target: Target, project: Project): App {
  const app = new App(target, project)
  beforeAll(() => app.start())
  beforeEach(() => {
    app.backend.forget()
    showOutputOnFailure(app)
  })
  afterEach(() => app.checkHealth())
  afterAll(() => finish(app))
  return app
}

/** A server for the current test alone. */
export async function startApp(target: Target, project: Project): Promise<App> {
  const app = new App(target, project)
  showOutputOnFailure(app)
  onTestFinished(() => finish(app))
  await app.start()
  return app
}

async function finish(app: App): Promise<void> {
  try {
    app.checkHealth()
  } finally {
    await app.dispose()
  }
  app.checkHealth()
}

function showOutputOnFailure(app: App): void {
  const start = app.log.text.length
  onTestFailed(() => console.log(`Server output:\n${app.log.text.slice(start).slice(-4000)}`))
}
