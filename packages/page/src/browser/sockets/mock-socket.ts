import { toBytes, toText } from '@mockdock/core/modules/base/bytes'
import { guardEmitter } from '@mockdock/core/modules/base/guard-emitter'
import { runGuarded, type OnFault } from '@mockdock/core/modules/base/run-guarded'
import type { SocketMessage, SocketPeer } from '../calls.ts'
import { Emitter, type Listener } from '../http/emitter.ts'
import { mockBytes } from '../http/mock-bytes.ts'
import { nextTask } from '../next-task.ts'

const later = (task: () => unknown): void => void nextTask().then(task)

const NO_STATUS = 1005
const ABNORMAL = 1006

/** A faulty listener is reported, and does not stop those after it. */
export class GuardedEmitter extends Emitter {
  constructor(onFault: OnFault) {
    super()
    guardEmitter(this, onFault)
  }
}

/** A copy, since the mock may use its buffer again. */
function bytesOf(data: unknown): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice()
  if (data instanceof ArrayBuffer || Array.isArray(data)) return new Uint8Array(data as ArrayBuffer).slice()
  if (typeof data === 'string') return toBytes(data)
  throw new TypeError('A socket can send a string or bytes. For an object, use JSON.stringify.')
}

const isCloseCode = (code: number): boolean =>
  (code >= 1000 && code <= 1014 && (code < 1004 || code > ABNORMAL)) || (code >= 3000 && code <= 4999)

/** Stands in for a socket of the `ws` package. */
export class MockSocket extends GuardedEmitter {
  static readonly CONNECTING = 0
  static readonly OPEN = 1
  static readonly CLOSING = 2
  static readonly CLOSED = 3
  readonly CONNECTING = 0
  readonly OPEN = 1
  readonly CLOSING = 2
  readonly CLOSED = 3
  readonly bufferedAmount = 0
  readonly protocol: string
  readyState = 1
  onmessage: Listener | null = null
  onclose: Listener | null = null
  /** What the client does to this end. */
  readonly peer: SocketPeer
  readonly #client: SocketPeer
  readonly #events: GuardedEmitter
  readonly #onFault: OnFault

  constructor(client: SocketPeer, protocol: string, onFault: OnFault) {
    super(onFault)
    this.protocol = protocol
    this.#client = client
    this.#onFault = onFault
    this.#events = new GuardedEmitter(onFault)
      .on('message', (event) => this.onmessage?.(event))
      .on('close', (event) => this.onclose?.(event))
    this.peer = {
      send: (message) => later(() => this.#receive(message)),
      close: (code, reason) => later(() => this.#closed(code, reason)),
    }
  }

  send(data: unknown = '', ...rest: unknown[]): void {
    const callback = rest.find((argument) => typeof argument === 'function') as
      | ((error?: Error) => void)
      | undefined
    const isText = typeof data === 'string' || typeof data === 'number'
    const { binary = !isText } = (typeof rest[0] === 'object' ? (rest[0] ?? {}) : {}) as { binary?: boolean }
    const content = isText ? String(data) : bytesOf(data)
    const message = binary ? toBytes(content) : toText(content)
    const fault = this.readyState === this.OPEN ? undefined : new Error('WebSocket is not open')
    if (!fault) later(() => this.#client.send(message))
    if (callback) later(() => runGuarded(() => callback.call(this, fault), this.#onFault))
  }

  /** A browser answers a ping by itself. */
  ping(data: unknown = ''): void {
    const bytes = bytesOf(typeof data === 'function' ? '' : data)
    later(() => this.readyState === this.OPEN && this.emit('pong', mockBytes.from(bytes)))
  }

  pong(): void {}

  close(code?: number, reason: unknown = ''): void {
    if (code !== undefined && !isCloseCode(code))
      throw new TypeError('First argument must be a valid error code number')
    this.#hangUp(code ?? NO_STATUS, code === undefined ? '' : toText(bytesOf(reason)))
  }

  terminate(): void {
    this.#hangUp(ABNORMAL, '')
  }

  addEventListener(type: string, listener: Listener, options?: { once?: boolean }): void {
    this.#events[options?.once ? 'once' : 'on'](type, listener)
  }

  removeEventListener(type: string, listener: Listener): void {
    this.#events.off(type, listener)
  }

  #hangUp(code: number, reason: string): void {
    if (this.readyState !== this.OPEN) return
    this.readyState = this.CLOSING
    later(() => {
      this.#client.close(code, reason)
      this.#closed(code, reason)
    })
  }

  #receive(message: SocketMessage): void {
    if (this.readyState === this.CLOSED) return
    const isBinary = typeof message !== 'string'
    const bytes = mockBytes.from(toBytes(message))
    this.emit('message', bytes, isBinary)
    this.#events.emit('message', { type: 'message', target: this, data: isBinary ? bytes : message })
  }

  #closed(code: number, reason: string): void {
    if (this.readyState === this.CLOSED) return
    this.readyState = this.CLOSED
    this.emit('close', code, mockBytes.from(toBytes(reason)))
    this.#events.emit('close', { type: 'close', target: this, code, reason, wasClean: code !== ABNORMAL })
  }
}
