import { once } from 'node:events'
import { createServer, type Socket } from 'node:net'
import { serveConnection, type Answerer } from '../server/serve-connection.ts'
import { readFirstLine, readLines, writeLine } from './lines.ts'
import type { LinkMessage, SocketRole } from './protocol.ts'

/** Serves one caller, for as long as its link is open. */
export interface LinkHandler extends Answerer {
  onNote?(note: string): void
  onClose?(): void
}

/** `send` gives the caller a note. */
export type Admit<Note> = (send: (note: Note) => void) => LinkHandler

const LOOPBACK = { value: '127.0.0.1' }

/** A local socket has no addresses, and mocks and their guards read them. */
export function asLoopback(socket: Socket): Socket {
  return Object.defineProperties(socket, { remoteAddress: LOOPBACK, localAddress: LOOPBACK })
}

/** Answers callers in other threads and processes. Each has a link, and a socket for each connection that it caught. */
export async function listenForCallers<Note>(path: string, admit: Admit<Note>): Promise<void> {
  const links = new Map<number, { tell(message: LinkMessage<Note>): void; handler: LinkHandler }>()
  const dials = new Map<number, (socket: Socket) => void>()
  let lastId = 0

  function link(socket: Socket): void {
    const id = ++lastId
    const tell = (message: LinkMessage<Note>): void => writeLine(socket, message)
    const handler = admit((note) => tell({ kind: 'note', note }))
    links.set(id, { tell, handler })
    socket.once('close', () => {
      links.delete(id)
      handler.onClose?.()
    })
    readLines<string>(socket, (note) => handler.onNote?.(note))
    tell({ kind: 'ready', link: id })
  }

  function serve(socket: Socket, { link: id, connection, isHttp2 }: SocketRole & { kind: 'caught' }): void {
    const caller = links.get(id)
    if (!caller) return void socket.destroy()
    const fail = ({ message, code }: NodeJS.ErrnoException): void =>
      caller.tell({ kind: 'fail', connection, message, code })
    // A local socket has no way to be reset.
    asLoopback(socket).resetAndDestroy = () => {
      fail(Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' }))
      return socket
    }
    const dial = (): Promise<Socket> =>
      new Promise((resolve) => {
        dials.set(++lastId, resolve)
        caller.tell({ kind: 'dial', connection, dial: lastId })
      })
    void serveConnection(socket, { isHttp2, dial, fail }, caller.handler)
  }

  const server = createServer({ allowHalfOpen: true }, (socket) => {
    socket.on('error', () => socket.destroy())
    readFirstLine<SocketRole>(socket, (role) => {
      if (role.kind === 'caught') return serve(socket, role)
      socket.allowHalfOpen = false
      if (role.kind === 'link') return link(socket)
      dials.get(role.dial)?.(socket)
      dials.delete(role.dial)
    })
  })
  await once(server.listen(path), 'listening')
}
