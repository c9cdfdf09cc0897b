import type { Platform } from '../../engine/platform.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { readBody, readBytes } from '../http/read-body.ts'
import type { PageRequest } from '../http/request.ts'

/** What a page does for the engine. */
export function pagePlatform(options: MockServerPluginOptions, types: Record<string, string>): Platform {
  const known = new Map(Object.entries(types))
  return {
    readBody: (request: PageRequest) => readBody(request, options),
    readBytes: async (request: PageRequest) => readBytes(request, options),
    cookies: { ignoresSigning: true },
    lookUpType: (type) => known.get(type) ?? (type.includes('/') ? type : 'application/octet-stream'),
    decompress: (bytes, coding) => (coding && coding !== 'identity' ? undefined : bytes),
    dropConnection: (response) => void response.destroy(),
    proxyRoute() {
      throw new Error('A proxy needs Node.')
    },
  }
}
