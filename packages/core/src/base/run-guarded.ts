export type OnFault = (error: unknown) => void

/** Runs a user's function; a throw or a rejection goes to `onFault`. */
export function runGuarded(task: () => unknown, onFault: OnFault): void {
  try {
    const result = task()
    if (result instanceof Promise) result.catch(onFault)
  } catch (error) {
    onFault(error)
  }
}

/** The result, or nothing if it throws. */
export function attempt<Result>(task: () => Result): Result | undefined {
  try {
    return task()
  } catch {
    return undefined
  }
}
