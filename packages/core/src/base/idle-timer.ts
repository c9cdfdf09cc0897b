export type Timer = ReturnType<typeof setTimeout>

/** Keeps the timer from holding a Node process alive. */
export function letIdle(timer: Timer): Timer {
  // In a browser, and in Jest's jsdom, it is a number.
  ;(timer as Partial<Timer>).unref?.()
  return timer
}

export function startIdleTimer(callback: () => void, milliseconds: number): Timer {
  return letIdle(setTimeout(callback, milliseconds))
}
