import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import Keygrip from 'keygrip'
import type { Platform } from '../engine/platform.ts'
import { calledOrigin } from '../engine/request/called-origin.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { decodeBytes, decodeStart } from './body/content-coding.ts'
import { readBody, readBytes } from './body/read-body.ts'
import type { TempFolder } from './disk/temp-folder.ts'
import { lookUpType } from './media-types.ts'
import { proxyRoute } from './proxy/proxy-route.ts'
import { openSocket } from './open-socket.ts'
import { withCheckedHead } from './checked-head.ts'

const HTTP2_INTERNAL_ERROR = 2

/** In HTTP/2 only this request's stream is dropped, since the page shares the connection. */
function dropConnection(response: ServerResponse, abruptly: boolean): void {
  if (response.req.httpVersionMajor >= 2)
    return (response as unknown as Http2ServerResponse).stream.close(HTTP2_INTERNAL_ERROR)
  const { socket } = response.req
  // Only plain TCP can send a reset. An intercepted call has no TLS, whatever its URL says.
  const isPlain = !('encrypted' in socket) || calledOrigin(response.req) !== undefined
  if (abruptly && isPlain && socket.remoteAddress) socket.resetAndDestroy()
  else socket.destroy()
}

/** What Node does for the engine. */
export function nodePlatform(options: MockServerPluginOptions, tempFolder: TempFolder): Platform {
  const { secure, keys } = options.cookiesOptions ?? {}
  return {
    readBody: (request: IncomingMessage, response: ServerResponse) =>
      readBody(request, response, options, tempFolder),
    readBytes: (request: IncomingMessage, response: ServerResponse) =>
      readBytes(request, response, options, tempFolder),
    // With `fileWriteStreamHandler` it never reached the disk.
    readUpload: ({ filepath }) => readFile(filepath, 'utf8').catch(() => undefined),
    cookies: { secure, keys: keys?.length ? new Keygrip(keys) : undefined },
    lookUpType,
    decompress: (bytes, coding, limit, isCut) => (isCut ? decodeStart : decodeBytes)(bytes, coding, limit),
    withCheckedHead,
    dropConnection,
    openSocket,
    proxyRoute,
  }
}
