/** Reports the error and returns `true` if it came from this server's mocks. */
export type Claim = (error: unknown) => boolean

// The process has one pair of listeners, however many servers it runs.
const claims = new Set<Claim>()

function isClaimed(error: unknown): boolean {
  return [...claims].some((claim) => claim(error))
}

function onException(error: unknown): void {
  if (isClaimed(error) || process.listenerCount('uncaughtException') > 1) return
  // Not ours, and nobody else listens: let it end the process as it would have.
  stopListening()
  process.nextTick(() => {
    throw error
  })
}

function stopListening(): void {
  process.off('uncaughtException', onException).off('unhandledRejection', onRejection)
}

function onRejection(reason: unknown): void {
  if (!isClaimed(reason) && process.listenerCount('unhandledRejection') === 1) throw reason
}

/** Keeps errors that `claim` owns from ending the process. Returns the undo. */
export function guardProcess(claim: Claim): () => void {
  if (claims.size === 0) process.on('uncaughtException', onException).on('unhandledRejection', onRejection)
  claims.add(claim)
  return () => {
    if (claims.delete(claim) && claims.size === 0) stopListening()
  }
}
