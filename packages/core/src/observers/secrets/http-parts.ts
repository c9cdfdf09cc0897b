// Masks the parts of an HTTP message, each as its syntax needs.
import { bytesIn, byteText, toBase64, toBytes } from '../../base/bytes.ts'
import { percentDecode } from '../../base/query.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { fromBase64 } from './formats.ts'
import type { Masker } from './masker.ts'
import { cookieKindOf, isNoValue, isOpaque, kindOf } from './names.ts'
import { isStandIn, REDACTED } from './stand-in.ts'

/** They hold no secret, and most requests have little else. */
const PLAIN_HEADER =
  /^(?:accept(?:-.*)?|access-control-.*|sec-(?:ch|fetch)-.*|content-(?:type|length|encoding)|cache-control|connection|date|host|origin|user-agent|vary)$/

export function maskUrl(masker: Masker, url: string): string {
  const [, path, mark, search] = /^([^?]*)(\??)(.*)$/s.exec(url)!
  return masker.path(path!) + mark! + masker.parameters(search!, true)
}

function maskCookie(masker: Masker, header: string, pair: string, isHttpOnly = false): string {
  const [, lead, name = '', quote = '', written = ''] =
    /^(\s*([^=]*?)\s*=\s*("?))(.*?)\3\s*$/s.exec(pair) ?? []
  if (lead === undefined || written === '') return pair
  const names = [name, header, 'cookie']
  if (names.some((each) => masker.isNamed(each))) return lead + REDACTED + quote
  if (names.some(masker.parts.isExempt)) return pair
  const isSent = header === 'cookie'
  const value = percentDecode(written)
  const kind = /^[{[]/.test(value) ? undefined : cookieKindOf(name, value, isHttpOnly)
  // A signed cookie, as Express writes it, is a session's id and a signature.
  const id = kind && /^s:(.+)\.[^.]+$/.exec(value)?.[1]
  if (id && kind !== 'maybe') masker.hide(id, { kind: 'proof', name, isCookie: true })
  // A list has no names of its own, so its items go by the cookie's.
  const items = value.startsWith('[') ? (value.match(/[^",]+/g) ?? []) : []
  for (const item of items)
    if (isOpaque(item) && cookieKindOf(name, item, false) === 'token')
      masker.hide(item, { kind: 'token', name, isCookie: true })
  const hidden = !kind
    ? masker.text(value, isSent)
    : kind === 'maybe'
      ? masker.hideUnlessRecordId(value, name, isSent)
      : masker.hide(value, { kind, name, isCookie: true })
  return hidden === value ? pair : lead + encodeURIComponent(hidden) + quote
}

function maskAuthorization(masker: Masker, name: string, value: string): string {
  const [, scheme = '', credential = ''] = /^(\w+ +)?(.*)$/s.exec(value)!
  if (isNoValue(credential) || /^bearer$/i.test(credential)) return value
  const [, user, password] =
    (/^basic/i.test(scheme) && /^([^:]*):(.*)$/s.exec(fromBase64(credential) ?? '')) || []
  if (user === undefined) return scheme + masker.hide(credential, { kind: 'token', name })
  if (!isStandIn(password!) && !isStandIn(user)) masker.hide(credential, { kind: 'proof', name })
  // Some APIs take their key as the user's name.
  const shown = password!.length < 2 || isOpaque(user, 20) ? masker.hide(user, { kind: 'token', name }) : user
  const hidden = password && masker.hide(password, { kind: 'password', name })
  return scheme + toBase64(toBytes(`${shown}:${hidden}`))
}

/** A browser can give a WebSocket no header, so apps send the token as one of its protocols. */
function maskProtocols(masker: Masker, name: string, value: string): string {
  return value.replace(/[^\s,]+/g, (protocol, at: number) =>
    isOpaque(protocol, 24) || /(?:bearer|token|authorization),\s*$/i.test(value.slice(0, at))
      ? masker.hide(protocol, { kind: 'token', name })
      : protocol,
  )
}

/** `name` is in lower case. */
export function maskHeader(masker: Masker, name: string, value: string, isSent: boolean): string {
  if (name === 'cookie') return value.replace(/[^;]+/g, (pair) => maskCookie(masker, name, pair))
  if (name === 'set-cookie')
    return value.replace(/^[^;]+/, (pair) => maskCookie(masker, name, pair, /;\s*httponly/i.test(value)))
  if (masker.isNamed(name)) return REDACTED
  if (PLAIN_HEADER.test(name) || masker.parts.isExempt(name)) return value
  if (name.endsWith('authorization')) return maskAuthorization(masker, name, value)
  if (name === 'sec-websocket-protocol') return maskProtocols(masker, name, value)
  // These are made anew for each request.
  if (/(?:signature|^dpop)$/.test(name) && kindOf({ name: 'signature', isSent }, value))
    return masker.hide(value, { kind: 'proof', name })
  return masker.value(value, { name, isSent }) as string
}

export function maskBody(masker: Masker, text: string, type: string | undefined, isSent: boolean): string {
  // In a script, what follows `password:` is code.
  if (/script|css/.test(type ?? '') && !/^\s*[{[]/.test(text)) return masker.text(text, isSent, true)
  const isForm = bodyKindOf(type) === 'form' && !/^\s*[{[<]/.test(text)
  if (/^[^\s=]+=*\s*$/.test(text) && !isForm)
    return text.replace(/\S+/, (word) => masker.value(word, { name: '', isSent }) as string)
  return isForm ? masker.parameters(text, isSent) : masker.text(text, isSent)
}

/** An answer that is not UTF-8. A binary format counts its bytes, so there a stand-in is as long as its secret. */
export function maskBytes(masker: Masker, bytes: Uint8Array, type: string | undefined): Uint8Array {
  if (/^(?:image|audio|video|font)\//.test(type ?? '')) return bytes
  const isText = /^text\/|[/+](?:xml|json)\b/.test(type ?? '')
  const isUtf16 = isText && bytes[0] === 0xff && bytes[1] === 0xfe
  const text = isUtf16 ? new TextDecoder('utf-16le').decode(bytes) : byteText(bytes)
  const masked = isText
    ? maskBody(masker, text, type, false)
    : masker.unnamed(text, [], (standIn, length) => standIn.slice(0, length).padEnd(length, 'x'))
  if (masked === text) return bytes
  return isUtf16 ? toBytes(`\ufeff${masked}`, 'utf16le') : bytesIn(masked)
}
