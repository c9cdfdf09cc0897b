import type { Socket } from 'node:net'

// Messages on a local socket, one line of JSON each.

export function writeLine<Message>(socket: Socket, message: Message): void {
  socket.write(`${JSON.stringify(message)}\n`)
}

export function readLines<Message>(socket: Socket, listener: (message: Message) => void): void {
  let rest = ''
  socket.setEncoding('utf8').on('data', (text: string) => {
    const lines = text.split('\n')
    lines[0] = rest + lines[0]
    rest = lines.pop()!
    for (const line of lines) listener(JSON.parse(line) as Message)
  })
  socket.resume()
}

/** Leaves the socket paused, with whatever follows the line unread. */
export function readFirstLine<Message>(socket: Socket, listener: (message: Message) => void): void {
  let start = Buffer.alloc(0)
  socket.on('data', function read(bytes: Buffer) {
    start = Buffer.concat([start, bytes])
    const end = start.indexOf('\n')
    if (end === -1) return
    socket.pause().off('data', read)
    socket.unshift(start.subarray(end + 1))
    listener(JSON.parse(start.toString('utf8', 0, end)) as Message)
  })
}
