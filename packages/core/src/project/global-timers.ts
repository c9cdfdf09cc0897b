import { fileURLToPath } from 'node:url'
import type { MockSet } from './mock-set.ts'
import { framesOf } from './run/locator.ts'

type Start = (...args: unknown[]) => NodeJS.Timeout

/** Runs may overlap, and share one patch of the globals. */
const runs = new Map<MockSet, NodeJS.Timeout[]>()
let restore: (() => void)[] = []

function isCalledBy({ runner }: MockSet, file: string): boolean {
  return (
    Boolean(runner.graph.find(file)) || runner.packages.isLoadingAt(file) || runner.packages.isUsedAt(file)
  )
}

function patch(name: 'setTimeout' | 'setInterval'): () => void {
  const original = globalThis[name] as unknown as Start
  const patched = new Proxy(original, {
    apply(start, self, args: unknown[]): NodeJS.Timeout {
      const timer = Reflect.apply(start, self, args)
      const found = framesOf(new Error())[1]?.file
      const caller = found?.startsWith('file:') ? fileURLToPath(found) : found
      for (const [mocks, timers] of runs) {
        // A package's single timeout ends by itself, and may be working for the host.
        const isTheirs =
          caller && (name === 'setInterval' ? isCalledBy(mocks, caller) : mocks.runner.graph.find(caller))
        if (isTheirs) timers.push(timer)
      }
      return timer
    },
  })
  Reflect.set(globalThis, name, patched)
  return () =>
    Reflect.get(globalThis, name) === (patched as unknown) && Reflect.set(globalThis, name, original)
}

/**
 * The runner never sees `globalThis.setInterval` or a package's timer, and either would keep a build from
 * ending. Returns what lets the process end in spite of them.
 */
export function trackGlobalTimers(mocks: MockSet): () => void {
  if (runs.size === 0) restore = [patch('setTimeout'), patch('setInterval')]
  runs.set(mocks, [])
  return () => {
    for (const timer of runs.get(mocks)!) timer.unref()
    runs.delete(mocks)
    if (runs.size === 0) for (const undo of restore) undo()
  }
}
