export type Timer = ReturnType<typeof setTimeout>

/** A timeout that does not keep a Node process alive. */
export function startIdleTimer(callback: () => void, milliseconds: number): Timer {
  const timer = setTimeout(callback, milliseconds)
  // In a browser it is a number.
  ;(timer as Partial<Timer>).unref?.()
  return timer
}
