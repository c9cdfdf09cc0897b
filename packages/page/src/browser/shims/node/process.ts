/** Holds only what the build has published, and what mocks put in it. */
export const env: Record<string, unknown> = {}
export const argv: string[] = []
export const platform = 'browser'
export const version = ''
export const versions = {}

export const cwd = (): string => '/'
export const uptime = (): number => performance.now() / 1000

export function nextTick(callback: (...values: unknown[]) => void, ...values: unknown[]): void {
  queueMicrotask(() => callback(...values))
}

const nanoseconds = (): bigint => BigInt(Math.round(performance.now() * 1e6))

export const hrtime = /* @__PURE__ */ Object.assign(
  ([seconds, rest] = [0, 0]): number[] => {
    const passed = Number(nanoseconds()) - seconds * 1e9 - rest
    return [Math.floor(passed / 1e9), passed % 1e9]
  },
  { bigint: nanoseconds },
)

/** A page gets no signal and no `exit`, so a listener is never called. */
export function on(this: unknown): unknown {
  return this
}

export { on as once, on as off }
export default {
  env,
  argv,
  platform,
  version,
  versions,
  cwd,
  uptime,
  nextTick,
  hrtime,
  on,
  once: on,
  off: on,
}
