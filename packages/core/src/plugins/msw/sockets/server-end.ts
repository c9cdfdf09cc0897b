import { runGuarded, type OnFault } from '../../../base/run-guarded.ts'
import { messageOf } from '../../../base/show-value.ts'
import type { BackendSocket } from '../../../engine/platform.ts'
import { ABNORMAL, NORMAL, type ClientEnd } from './client-end.ts'
import { SocketEnd } from './socket-end.ts'

const [CONNECTING, OPEN, CLOSED] = [0, 1, 3]

/** The `server` of an MSW connection: the real backend, once a handler connects to it. */
export class ServerEnd extends SocketEnd {
  /** As in MSW, it is there from `connect()` on, and stays once it has closed. */
  socket: Pick<BackendSocket, 'readyState'> | undefined
  readonly #client: ClientEnd
  readonly #open: () => Promise<BackendSocket>
  /** The latest attempt, until it closes. What is sent before it opens waits in `early`. */
  #link: { socket?: BackendSocket; early: (string | ArrayBuffer)[] } | undefined

  constructor(connection: object, client: ClientEnd, open: () => Promise<BackendSocket>, onFault: OnFault) {
    super(connection, onFault)
    this.#client = client
    this.#open = open
  }

  get readyState(): number {
    return this.#link ? (this.#link.socket?.readyState ?? CONNECTING) : CLOSED
  }

  connect(): void {
    // Several handlers of one socket may each ask.
    if (this.#link) return
    const link = (this.#link = { early: [] })
    this.socket = { readyState: CONNECTING }
    this.#open().then(
      (socket) => this.#follow(link, socket),
      (error: unknown) => {
        this.socket = { readyState: CLOSED }
        this.#failed(error)
        this.#closed(ABNORMAL, '')
      },
    )
  }

  override send(message: unknown): void {
    if (!this.socket) throw new Error('server.send() needs a connection. Call server.connect() first.')
    super.send(message)
  }

  /** The client stays connected. */
  close(): void {
    this.inTurn(() => {
      const link = this.#link
      if (!link) return
      this.#link = undefined
      link.socket?.close()
      queueMicrotask(() => this.dispatch('close', { code: NORMAL, reason: '', wasClean: true }))
    })
  }

  protected write(frame: string | ArrayBuffer): void {
    if (this.readyState === OPEN) this.#link!.socket!.send(frame)
    else this.#link?.early.push(frame)
  }

  #follow(link: { socket?: BackendSocket; early: (string | ArrayBuffer)[] }, socket: BackendSocket): void {
    const on = (type: 'open' | 'message' | 'error' | 'close', listener: (event: any) => void): void =>
      socket.addEventListener(
        type,
        (event) => this.#link === link && runGuarded(() => listener(event), this.onFault),
      )
    this.socket = link.socket = socket
    socket.binaryType = 'arraybuffer'
    on('open', () => {
      this.dispatch('open')
      for (const frame of link.early.splice(0)) socket.send(frame)
    })
    on('message', ({ data }) => this.receiveFrame(data) && this.#client.sendFrame(data))
    on('error', ({ error }) => this.#failed(error ?? 'The connection failed'))
    on('close', ({ code, reason }) => this.#closed(code, reason))
    if (this.#link !== link) socket.close()
  }

  #failed(error: unknown): void {
    if (this.dispatch('error'))
      this.onFault(
        `server.connect() reached no backend: ${messageOf(error)}. It goes to the origin in the handler's url, or else through the dev server's proxy.`,
      )
  }

  #closed(code: number, reason: string): void {
    this.#link = undefined
    if (this.dispatch('close', { code, reason, wasClean: code !== ABNORMAL }))
      this.#client.close(code, reason)
  }
}
