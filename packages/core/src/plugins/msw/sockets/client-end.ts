import type { WebSocket } from 'ws'
import { randomId } from '../../../base/random-id.ts'
import { SocketEnd } from './socket-end.ts'

export const NORMAL = 1000
export const ABNORMAL = 1006
const NO_STATUS = 1005

/** The `client` of an MSW connection: the app's socket, as the mock's server holds it. */
export class ClientEnd extends SocketEnd {
  readonly id = randomId()
  readonly url: URL
  readonly socket: WebSocket
  #hasEnded = false

  constructor(connection: object, socket: WebSocket, url: URL) {
    // The socket's room logs it, with the line of the mock.
    super(connection, (error) => socket.emit('error', error))
    this.socket = socket
    this.url = url
  }

  close(code = NORMAL, reason?: string): void {
    this.inTurn(() => {
      if (this.#hasEnded) return
      // These two codes only report that none was sent.
      if (code === ABNORMAL) this.socket.terminate()
      else this.socket.close(code === NO_STATUS ? undefined : code, code === NO_STATUS ? undefined : reason)
    })
  }

  /** The socket has closed, or has moved to the handlers of a later edit. */
  end(code: number, reason: string): void {
    if (this.#hasEnded) return
    this.#hasEnded = true
    this.dispatch('close', { code, reason, wasClean: code !== ABNORMAL })
  }

  protected write(frame: string | ArrayBuffer): void {
    if (!this.#hasEnded && this.socket.readyState === this.socket.OPEN) this.socket.send(frame)
  }
}
