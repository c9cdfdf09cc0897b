import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { type ClientOptions, WebSocket } from 'ws'
import { waitFor } from './wait-for.ts'

export interface SocketOptions extends ClientOptions {
  protocol?: string
}

export interface Socket {
  /** Every message so far. */
  readonly messages: string[]
  readonly isOpen: boolean
  /** Set once the socket has closed. */
  readonly closeCode: number | undefined
  /** The oldest message that `next` has not returned yet. */
  next(): Promise<string>
  send(message: string | Buffer): void
  /** Sends a message, then waits for the next one. */
  ask(message: string): Promise<string>
  close(): void
}

/** A host logs an error when it writes to a socket that was cut, so the server gets a moment to agree. */
async function hangUp(ws: WebSocket): Promise<void> {
  if (ws.readyState === ws.OPEN) ws.close()
  if (ws.readyState === ws.CLOSING)
    await once(ws, 'close', { signal: AbortSignal.timeout(5000) }).catch(() => {})
  ws.terminate()
}

/** Opens a WebSocket that lasts until the current test ends. */
export async function openSocket(url: string, { protocol, ...options }: SocketOptions = {}): Promise<Socket> {
  const ws = new WebSocket(url, protocol, { handshakeTimeout: 20_000, ...options })
  const messages: string[] = []
  let taken = 0
  let closeCode: number | undefined
  let fault: Error | undefined
  ws.on('message', (data: Buffer) => messages.push(data.toString()))
  ws.on('error', (error: Error) => (fault = error))
  ws.on('close', (code: number) => (closeCode = code))
  onTestFinished(() => hangUp(ws))
  await once(ws, 'open')

  async function next(): Promise<string> {
    await waitFor(`a message from ${url}`, () => messages.length > taken || ws.readyState === ws.CLOSED)
    if (messages.length === taken) throw fault ?? new Error(`${url} closed before the next message`)
    return messages[taken++]!
  }

  return {
    messages,
    get isOpen() {
      return ws.readyState === ws.OPEN
    },
    get closeCode() {
      return closeCode
    },
    next,
    send: (message) => ws.send(message),
    ask(message) {
      ws.send(message)
      return next()
    },
    close: () => ws.close(),
  }
}
