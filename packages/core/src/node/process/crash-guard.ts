/**
 * Keeps the uncaught errors and rejections that `claim` reports from ending the process, and returns the
 * undo. Only a monitor stays installed, so any other error ends the process just as it would have.
 */
export function guardProcess(claim: (error: unknown) => boolean): () => void {
  const monitor = (error: unknown): void => {
    if (claim(error)) process.once('uncaughtException', () => {})
  }
  process.on('uncaughtExceptionMonitor', monitor)
  return () => process.off('uncaughtExceptionMonitor', monitor)
}
