const MB = 2 ** 20
/** What a client may leave unread for as long as it likes. */
export const MAX_BACKLOG = 16 * MB
/** How long it has to take some of a larger backlog, which one large message or a burst may leave. */
const GRACE_S = 5
/** A backlog that has grown by this much, and is still growing, gets no more grace. */
const MAX_GROWTH = 64 * MB

export const UNREAD = `its client left over ${MAX_BACKLOG / MB} MB unread. Have the client read, or the mock send less.`

/** What one client has yet to read, looked at once a second. */
export class Backlog {
  /** Since it was last within the limit, or shrank. */
  #stall: { first: number; last: number; seconds: number } | undefined

  /** Whether to give up on the client. One that `mayPause`, as a download does, stays while no more is sent. */
  isStuck(size: number, mayPause: boolean): boolean {
    const before = this.#stall
    if (size <= MAX_BACKLOG || !before || size < before.last) {
      this.#stall = size > MAX_BACKLOG ? { first: size, last: size, seconds: 0 } : undefined
      return false
    }
    const { first } = before
    const seconds = before.seconds + 1
    this.#stall = { first, last: size, seconds }
    if (seconds >= GRACE_S) return !mayPause || size > first
    return seconds > 1 && size > before.last && size - first > MAX_GROWTH
  }
}
