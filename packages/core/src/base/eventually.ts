/** A value that is usually at hand. Most mocks are answered in the tick that their request came in. */
export type Eventually<Value> = Value | Promise<Value>

export function isPending<Value>(value: Eventually<Value>): value is Promise<Value> {
  return typeof (value as Promise<Value> | undefined)?.then === 'function'
}

/** Like `then`, but without waiting for a value that is already there. */
export function after<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isPending(value) ? Promise.resolve(value).then(next) : next(value)
}
