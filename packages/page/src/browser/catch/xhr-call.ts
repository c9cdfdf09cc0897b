import { standIns } from './stand-in.ts'

/** An XMLHttpRequest from `send` on. Any listener may abort it or open the next, and `signal` tells of both. */
export interface XhrCall {
  readonly xhr: XMLHttpRequest
  readonly signal: AbortSignal
  isUploading: boolean
  /** Lets the app see these members, or no response at all. */
  readonly show: (members?: object) => void
  readonly enter: (state: number) => void
  readonly fail: (type: 'abort' | 'error' | 'timeout') => void
  /** Gives the object back to the browser. */
  readonly leave: () => void
}

// Taken before the prototype is diverted.
const NATIVE_TIMEOUT = Object.getOwnPropertyDescriptor(XMLHttpRequest.prototype, 'timeout')!

function refuse(): never {
  throw new DOMException('The state must be OPENED.', 'InvalidStateError')
}

export function fire(target: EventTarget, types: string[], loaded = 0, total = 0): void {
  for (const type of types)
    target.dispatchEvent(new ProgressEvent(type, { loaded, total, lengthComputable: total > 0 }))
}

export function startCall(xhr: XMLHttpRequest, isUploading: boolean): XhrCall {
  const control = new AbortController()
  const { signal } = control
  const start = performance.now()
  let timer: ReturnType<typeof setTimeout> | undefined
  /** A timeout counts from `send`, whenever it is set. */
  const startTimer = (): void => {
    clearTimeout(timer)
    if (xhr.timeout) timer = setTimeout(() => call.fail('timeout'), start + xhr.timeout - performance.now())
  }
  const state = {
    get timeout(): number {
      return NATIVE_TIMEOUT.get!.call(xhr) as number
    },
    set timeout(value) {
      NATIVE_TIMEOUT.set!.call(xhr, value)
      startTimer()
    },
    readyState: xhr.OPENED as number,
    send: refuse,
    setRequestHeader: refuse,
    abort() {
      call.fail('abort')
      if (standIns.get(xhr)?.abort === state.abort) call.show()
      state.readyState = xhr.UNSENT
    },
  }
  const call: XhrCall = {
    xhr,
    signal,
    isUploading,
    show: (members = {}) => void standIns.set(xhr, Object.setPrototypeOf(members, state)),
    enter(next) {
      state.readyState = next
      xhr.dispatchEvent(new Event('readystatechange'))
    },
    fail(type) {
      if (signal.aborted || state.readyState === xhr.DONE) return
      control.abort()
      // This waits until the call is known not to go to the network, which would send it again.
      if (call.isUploading) fire(xhr.upload, ['loadstart'])
      call.show()
      call.enter(xhr.DONE)
      if (call.isUploading) fire(xhr.upload, [type, 'loadend'])
      fire(xhr, [type, 'loadend'])
    },
    leave() {
      control.abort()
      standIns.delete(xhr)
    },
  }
  call.show()
  startTimer()
  return call
}
