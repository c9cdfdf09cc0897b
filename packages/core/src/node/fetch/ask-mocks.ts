import { createServer } from 'node:http'
import { sendNotFound } from '../../engine/response/send-json.ts'
import type { Middleware } from '../../model/request.ts'
import { MemorySocket } from './memory-socket.ts'
import { sendRequest } from './send-request.ts'
import { toWebResponse } from './web-response.ts'

/**
 * One exchange with the mocks, or `undefined` if none answers. It reads the request's body, so pass a
 * clone to keep the request for the network. A mock's middleware needs Node's own request and response,
 * so Node's server and client talk over a connection in memory.
 */
export function askMocks(middleware: Middleware, request: Request): Promise<Response | undefined> {
  return new Promise((resolve, reject) => {
    request.signal.throwIfAborted()
    const { client, server } = MemorySocket.pair(request.url.startsWith('https:'))
    let isUnanswered = false
    let busyEnds = 2

    const leave = (): void => {
      request.signal.removeEventListener('abort', onAbort)
      client.destroy()
      server.destroy()
    }
    const onAbort = (): void => {
      reject(request.signal.reason)
      leave()
    }
    const fail = (cause: unknown): void => {
      reject(new TypeError('fetch failed', { cause }))
      leave()
    }
    // Leaving as soon as the last byte is read would look like an abort to a mock that has yet to end.
    const onEndDone = (): void => {
      if (--busyEnds === 0) leave()
    }

    const outgoing = sendRequest(request, client, fail)
    outgoing.on('upgrade', () => fail(new Error('A Response cannot switch protocols.')))
    outgoing.on('response', (incoming) => {
      incoming.on('close', onEndDone)
      // A `patch` or a recording may still have made an answer of the 404.
      if (isUnanswered && incoming.statusCode === 404) {
        incoming.resume()
        return resolve(undefined)
      }
      try {
        resolve(toWebResponse(incoming, request, leave))
      } catch (error) {
        fail(error)
      }
    })
    request.signal.addEventListener('abort', onAbort)

    createServer((nodeRequest, nodeResponse) => {
      nodeResponse.on('close', onEndDone)
      middleware(nodeRequest, nodeResponse, () => {
        isUnanswered = true
        // The journal and the log wait for the response to end.
        sendNotFound(nodeRequest, nodeResponse)
      })
    }).emit('connection', server)
  })
}
