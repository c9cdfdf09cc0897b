import type { Eventually } from '../../base/eventually.ts'
import { showValue } from '../../base/show-value.ts'
import type { HttpResponse } from '../../model/http.ts'
import { aStatus } from '../../model/mock-rules.ts'
import type { ResponseCookies } from '../../model/mock.ts'
import type { MockResponse } from '../../model/request.ts'
import type { Platform } from '../platform.ts'
import { keepHeadLatin1 } from './head-hooks.ts'
import { CONNECTION_HEADERS, headerValue, isPlainHeaderText, latin1Text } from './header-value.ts'

export const JSON_TYPE = 'application/json; charset=utf-8'
export const TEXT_TYPE = 'text/plain; charset=utf-8'
export const BYTES_TYPE = 'application/octet-stream'

const OWN_TYPES = new Map([
  ['json', JSON_TYPE],
  ['text', TEXT_TYPE],
  ['buffer', BYTES_TYPE],
])

/** The `Content-Type` for a mock's `type`. */
export function contentTypeOf(type: string, platform: Pick<Platform, 'lookUpType'>): Eventually<string> {
  return OWN_TYPES.get(type) ?? platform.lookUpType(type)
}

export function setStatus(response: HttpResponse, status: unknown, text?: string): void {
  if (!aStatus.accepts(status))
    throw new Error(`The status must be ${aStatus.wanted}, not ${showValue(status)}.`)
  response.statusCode = Number(status)
  if (!text || response.req.httpVersionMajor >= 2) return
  response.statusMessage = latin1Text(text)
  if (!isPlainHeaderText(response.statusMessage)) keepHeadLatin1(response)
}

export function headerEntries(headers: object | undefined): [string, unknown][] {
  return headers && Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers ?? {})
}

export function setHeaders(response: HttpResponse, headers: object | undefined): void {
  for (const [name, value] of headerEntries(headers)) {
    if (value == null) continue
    if (response.req.httpVersionMajor >= 2 && CONNECTION_HEADERS.has(name.toLowerCase())) continue
    putHeader(
      response,
      name,
      [value].flat().map((item) => headerValue(name, String(item as string | number))),
    )
  }
}

/** Sets a header to texts that are encoded already. Cookies add to those that are set. */
export function putHeader(response: HttpResponse, name: string, texts: string[]): void {
  if (!texts.every(isPlainHeaderText)) keepHeadLatin1(response)
  if (name.toLowerCase() === 'set-cookie')
    texts.unshift(...[response.getHeader(name) ?? []].flat().map(String))
  response.setHeader(name, texts.length === 1 ? texts[0]! : texts)
}

export function setCookies(response: MockResponse, cookies: ResponseCookies | undefined): void {
  for (const [name, cookie] of Object.entries(cookies ?? {})) {
    if (Array.isArray(cookie)) response.setCookie(name, cookie[0], cookie[1])
    else response.setCookie(name, cookie as string | null)
  }
}
