import { once } from 'node:events'
import type { Server, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { messageOf } from '../../base/show-value.ts'
import { isEventStream } from '../../engine/response/sse-format.ts'
import { expectGracefulExit } from '../process/process-end.ts'

/** Open requests get this long to finish, which is less than Docker waits before it kills. */
const SHUTDOWN_MS = 8000

export function parsePort(text: string, name: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new Error(`${name} must be a number from 0 to 65535, not "${text}".`)
}

/** Resolves with the server's URL. `remedy` says how to choose another port. */
export async function listen(server: Server, port: number, host: string, remedy: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'EADDRINUSE') throw new Error(`Port ${port} is already in use. ${remedy}`)
    throw new Error(`Cannot listen on ${host}:${port}: ${messageOf(error)}`)
  }
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host
  const scheme = 'setSecureContext' in server ? 'https' : 'http'
  return `${scheme}://${name.includes(':') ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`
}

export interface Closable {
  closeSockets(): Promise<unknown>
  close(): Promise<void>
}

/** On SIGTERM or SIGINT: finishes open requests, ends event streams and sockets, and exits with 0. */
export function exitGracefully(server: Server, mocks: Closable): void {
  expectGracefulExit()
  const open = new Set<ServerResponse>()
  let stopping = false
  let onIdle: (() => void) | undefined

  function release(this: ServerResponse): void {
    open.delete(this)
    if (open.size === 0) onIdle?.()
  }
  server.prependListener('request', (_request, response) => {
    open.add(response)
    response.on('close', release)
  })

  const stop = async (): Promise<void> => {
    if (stopping) process.exit(1)
    stopping = true
    server.close()
    const idle = new Promise<void>((resolve) => {
      onIdle = resolve
      setTimeout(resolve, SHUTDOWN_MS)
      if (open.size === 0) resolve()
    })
    for (const response of open) {
      if (isEventStream(response)) response.end()
    }
    await Promise.all([idle, mocks.closeSockets()])
    await mocks.close()
    process.exit(0)
  }
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void stop())
}
