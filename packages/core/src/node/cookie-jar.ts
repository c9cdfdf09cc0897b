import type { IncomingMessage, ServerResponse } from 'node:http'
import Cookies from 'cookies'
import type { CookieJar } from '../engine/platform.ts'
import type { CookiesOptions } from '../model/options.ts'

export function cookieJar(
  request: IncomingMessage,
  response: ServerResponse,
  settings?: CookiesOptions,
): CookieJar {
  const plain = new Cookies(request, response, { ...settings })
  return {
    isSecure: settings?.secure === true,
    get: (name, options) => plain.get(name, options as Cookies.GetOption),
    set(name, value, options, isSecure) {
      const jar = isSecure ? new Cookies(request, response, { ...settings, secure: true }) : plain
      jar.set(name, value, options)
    },
  }
}
