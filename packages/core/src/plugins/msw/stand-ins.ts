const ignore = (): void => {}

/** It starts nothing, and only holds a list. */
function setupWorker(...initial: unknown[]): object {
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
}

function setupServer(...handlers: unknown[]): object {
  return { ...setupWorker(...handlers), listen: ignore, close: ignore, boundary: (run: unknown) => run }
}

/** `msw/browser` throws on a server, and `msw/node` cannot run in a page. */
export function standIn(specifier: string): object | undefined {
  if (specifier === 'msw/browser') return { setupWorker }
  return specifier === 'msw/node' ? { setupServer } : undefined
}
