import type { WebSocket } from 'ws'
import type { Connection } from '../../engine/observer.ts'

type Watch = NonNullable<Connection['watch']>

// A socket that moves to a new version of its mock loses its listeners, and a mock may remove them too.
const WATCHERS = new WeakMap<WebSocket, (event: string | symbol, args: unknown[]) => void>()

function sizeOf(data: unknown): number {
  if (Array.isArray(data)) return data.reduce((sum: number, part) => sum + (sizeOf(part) || 1), 0)
  const { byteLength, size } = (data ?? {}) as { byteLength?: number; size?: number }
  return byteLength ?? size ?? 0
}

function messageOf(data: unknown, isBinary: boolean): string | number {
  if (isBinary) return typeof data === 'string' ? Buffer.byteLength(data) : sizeOf(data)
  return typeof data === 'object'
    ? Buffer.from(data as Uint8Array).toString()
    : String(data as string | number)
}

export function watchSocket(socket: WebSocket, ...[onMessage, onClose]: Parameters<Watch>): void {
  const send = socket.send.bind(socket) as (...args: unknown[]) => void
  socket.send = (data: unknown, ...rest: unknown[]): void => {
    const wasOpen = socket.readyState === socket.OPEN
    send(data, ...rest)
    const isBinary = (rest[0] as { binary?: boolean } | undefined)?.binary ?? typeof data === 'object'
    if (wasOpen) onMessage('mock', messageOf(data ?? '', isBinary))
  }
  WATCHERS.set(socket, (event, [data, isBinary]) => {
    if (event === 'message') onMessage('client', messageOf(data, isBinary as boolean))
    else if (event === 'close') onClose()
  })
}

/** Has a watched socket's events pass its watcher, ahead of every listener. */
export function tellWatcher(socket: WebSocket): void {
  const watcher = WATCHERS.get(socket)
  if (!watcher) return
  const emit = socket.emit.bind(socket)
  socket.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    watcher(event, args)
    return emit(event, ...args)
  }
}
