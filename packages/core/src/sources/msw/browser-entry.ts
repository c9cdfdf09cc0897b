export const BROWSER_ENTRY = 'msw/browser'

const ignore = (): void => {}

/** Stands in for `msw/browser`, which throws on a server. Its worker starts nothing, and only holds a list. */
export const browserEntry = {
  setupWorker(...initial: unknown[]): object {
    let handlers = initial
    return {
      listHandlers: () => handlers,
      use: (...added: unknown[]) => void (handlers = [...added, ...handlers]),
      resetHandlers: (...next: unknown[]) => void (handlers = next.length > 0 ? next : initial),
      restoreHandlers: ignore,
      start: () => Promise.resolve(),
      stop: ignore,
      events: { on: ignore, removeListener: ignore, removeAllListeners: ignore },
    }
  },
}
