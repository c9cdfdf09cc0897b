import { io, type ManagerOptions, type Socket, type SocketOptions } from 'socket.io-client'
import { onTestFinished } from 'vitest'

export type IoOptions = Partial<ManagerOptions & SocketOptions>

export const nextEvent = (socket: Socket, event: string): Promise<any> =>
  new Promise((resolve) => socket.once(event, resolve))

/** Connects a socket.io client that lasts until the current test ends. Rejects if it is refused. */
export async function connectIo(url: string, options: IoOptions = {}): Promise<Socket> {
  const socket = io(url, { forceNew: true, reconnectionDelay: 10, reconnectionDelayMax: 50, ...options })
  onTestFinished(() => void socket.disconnect())
  await new Promise((resolve, reject) =>
    socket.once('connect', () => resolve(0)).once('connect_error', reject),
  )
  return socket
}

/** The source of a mock file that exports `list`, with `preamble` above it. */
export const ioFile = (list: string, preamble = ''): string =>
  `import { defineMock, defineMockData, defineSocketIo } from '@mockdock/core'
${preamble}
export default [${list}]
`
