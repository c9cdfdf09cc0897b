import type { Platform } from '@mockdock/core/modules/engine/platform'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import { readBody, readBytes } from '../http/read-body.ts'
import type { PageRequest } from '../http/request.ts'
import { openRealSocket } from '../real-socket.ts'

/** What a page does for the engine. */
export function pagePlatform(options: MockServerPluginOptions, types: Record<string, string>): Platform {
  const known = new Map(Object.entries(types))
  return {
    readBody: (request: PageRequest) => readBody(request, options),
    readBytes: async (request: PageRequest) => readBytes(request, options),
    // Not through its `filepath`, which a page's policy may forbid to fetch.
    readUpload: (file) => (file as unknown as Blob).text(),
    cookies: { ignoresSigning: true },
    lookUpType: (type) => known.get(type) ?? (type.includes('/') ? type : 'application/octet-stream'),
    decompress: (bytes, coding) => (coding && coding !== 'identity' ? undefined : bytes),
    decompressLater: async (bytes, coding, limit) =>
      /^(?:gzip|deflate)$/i.test(coding)
        ? (await import('../http/decompress.ts')).decompress(bytes, coding, 'binary', limit)
        : undefined,
    dropConnection: (response) => void response.destroy(),
    openSocket: ({ socket, headers, originalUrl }: PageRequest, protocols) =>
      openRealSocket(`${socket.encrypted ? 'wss' : 'ws'}://${headers.host}${originalUrl}`, protocols),
    proxyRoute() {
      throw new Error('A proxy needs Node.')
    },
  }
}
