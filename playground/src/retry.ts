const FIRST_WAIT_MS = 500
const LONGEST_WAIT_MS = 5000

export interface Retry {
  /** Connects again after a wait, which doubles with each failure in a row. */
  later(): void
  /** Drops the planned try, and starts the waits again. */
  reset(): void
}

export function createRetry(connect: () => void): Retry {
  let wait = FIRST_WAIT_MS
  let timer: ReturnType<typeof setTimeout> | undefined
  return {
    later() {
      clearTimeout(timer)
      timer = setTimeout(connect, wait)
      wait = Math.min(2 * wait, LONGEST_WAIT_MS)
    },
    reset() {
      clearTimeout(timer)
      wait = FIRST_WAIT_MS
    },
  }
}
