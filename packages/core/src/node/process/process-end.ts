const SIGNALS = ['SIGINT', 'SIGTERM'] as const

let isGraceful = false

/** Says that a signal no longer ends the process at once, so open requests still need their files. */
export function expectGracefulExit(): void {
  isGraceful = true
}

/** Runs `cleanup` when the process ends without closing its server, as Vite does on Ctrl+C. Returns the undo. */
export function onProcessEnd(cleanup: () => void): () => void {
  const onSignal = (signal: NodeJS.Signals): void => {
    // Another listener may be ending the process in good order, and then 'exit' follows. But signal-exit
    // acts only when it is the last listener left, so this one always steps aside.
    process.off(signal, onSignal)
    if (!isGraceful) cleanup()
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }
  process.once('exit', cleanup)
  for (const signal of SIGNALS) process.prependListener(signal, onSignal)
  return () => {
    process.off('exit', cleanup)
    for (const signal of SIGNALS) process.off(signal, onSignal)
  }
}
