interface Options {
  signal?: AbortSignal
}

export function setTimeout<Value>(delay?: number, value?: Value, { signal }: Options = {}): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = self.setTimeout(() => {
      signal?.removeEventListener('abort', abort)
      resolve(value as Value)
    }, delay)
    function abort(): void {
      clearTimeout(timer)
      const error = new Error('The operation was aborted', { cause: signal!.reason })
      reject(Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' }))
    }
    if (signal?.aborted) abort()
    else signal?.addEventListener('abort', abort)
  })
}

function soon<Value>(value?: Value, options?: Options): Promise<Value> {
  return setTimeout(0, value, options)
}

export async function* setInterval<Value>(
  delay = 1,
  value?: Value,
  options?: Options,
): AsyncGenerator<Value> {
  for (let due = performance.now() + delay; ; due += delay)
    yield await setTimeout(due - performance.now(), value, options)
}

export const scheduler = {
  wait: (delay: number, options?: Options): Promise<void> => setTimeout(delay, undefined, options),
  yield: (): Promise<void> => soon(),
}

export { soon as setImmediate }
export default { setTimeout, setInterval, setImmediate: soon, scheduler }
