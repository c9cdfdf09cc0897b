import { runGuarded, type OnFault } from '../../../base/run-guarded.ts'

type Listener = (this: unknown, event: Event) => unknown
type Options = boolean | { once?: boolean; signal?: AbortSignal }

/** What msw 3 takes to speak a protocol on top of WebSocket. Each method gives a value, an iterator or nothing. */
export interface Extension {
  encode(message: unknown, context: object): unknown
  decode(frame: unknown, context: object): unknown
  connect?(context: object): unknown
  receive?(frame: unknown, context: object): unknown
  extend?(context: object): object
}

/** The values in an extension's result. An iterator's return value is one of them. */
export function valuesOf(result: unknown): unknown[] {
  const iterator = result as Iterator<unknown> | undefined
  if (typeof iterator?.next !== 'function') return result === undefined ? [] : [result]
  const values: unknown[] = []
  for (let isDone: boolean | undefined; !isDone;) {
    const step = iterator.next()
    isDone = step.done
    if (step.value !== undefined) values.push(step.value)
  }
  return values
}

function checkFrame(frame: unknown): void {
  const isBytes = frame instanceof ArrayBuffer || frame instanceof Blob || ArrayBuffer.isView(frame)
  if (!isBytes && typeof frame !== 'string')
    throw new TypeError('A socket can send a string or bytes. For an object, use JSON.stringify.')
}

/** What the `client` and the `server` of an MSW connection have in common. */
export abstract class SocketEnd {
  /** The handler sets it. */
  extension: Extension | undefined
  /** It is a listener's `this`, which MSW's socket.io binding reads. */
  abstract readonly socket: object | undefined
  protected readonly onFault: OnFault
  readonly #connection: object
  // Not an `EventTarget`: in Node it warns of the eleventh listener, and lets a listener's throw reach the process.
  readonly #listeners = new Map<string, Map<Listener, Options>>()
  /** What has to end before the next frame is written. */
  #pending: Promise<unknown> | undefined

  constructor(connection: object, onFault: OnFault) {
    this.#connection = connection
    this.onFault = onFault
  }

  addEventListener(type: string, listener: Listener, options: Options = {}): void {
    this.#listeners.set(
      type,
      (this.#listeners.get(type) ?? new Map<Listener, Options>()).set(listener, options),
    )
  }

  removeEventListener(type: string, listener: Listener): void {
    this.#listeners.get(type)?.delete(listener)
  }

  send(message: unknown): void {
    const context = { ...this.#connection, connection: this }
    const frames = this.extension ? valuesOf(this.extension.encode(message, context)) : [message]
    for (const frame of frames) this.sendFrame(frame)
  }

  sendFrame(frame: unknown): void {
    checkFrame(frame)
    if (frame instanceof Blob) this.waitFor(async () => this.write(await frame.arrayBuffer()))
    else this.inTurn(() => this.write(frame as string | ArrayBuffer))
  }

  /** Tells the listeners of a frame from this end. Says whether it should go on to the other. */
  receiveFrame(frame: unknown): boolean {
    const context = { ...this.#connection, connection: this }
    const messages = this.extension ? valuesOf(this.extension.decode(frame, context)) : [frame]
    return messages.map((data) => this.dispatch('message', { data })).every(Boolean)
  }

  /** False if a listener has called `preventDefault`. */
  dispatch(type: string, fields: object = {}): boolean {
    let isStopped = false
    const stopImmediatePropagation = (): void => void (isStopped = true)
    const event = Object.assign(new Event(type, { cancelable: true }), fields, { stopImmediatePropagation })
    for (const [listener, options] of Array.from(this.#listeners.get(type) ?? [])) {
      if (isStopped) break
      const { once, signal } = typeof options === 'object' ? options : {}
      if (once || signal?.aborted) this.removeEventListener(type, listener)
      if (!signal?.aborted) runGuarded(() => listener.call(this.socket, event), this.onFault)
    }
    return !event.defaultPrevented
  }

  protected abstract write(frame: string | ArrayBuffer): void

  protected inTurn(step: () => void): void {
    if (this.#pending) this.waitFor(step)
    else step()
  }

  protected waitFor(step: () => unknown): void {
    const pending: Promise<unknown> = Promise.resolve(this.#pending)
      .then(step)
      .catch(this.onFault)
      .finally(() => this.#pending === pending && (this.#pending = undefined))
    this.#pending = pending
  }
}
