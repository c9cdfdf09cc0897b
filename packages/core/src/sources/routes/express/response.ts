import { create } from 'content-disposition'
import { wellFormed } from '../../../base/bytes.ts'
import { stringifyJson } from '../../../base/json/exact-json.ts'
import { bytesOf, isBytes } from '../../../engine/response/body-value.ts'
import { JSON_TYPE, setStatus } from '../../../engine/response/response-head.ts'
import { allowsBody } from '../../../engine/response/send-stream.ts'
import type { MockRequest, MockResponse, SetCookieOption } from '../../../model/request.ts'

type HeaderValue = string | number | readonly string[]

/** What Express adds to a response. */
export interface ExpressResponseFields {
  locals: Record<string, any>
  status(code: number): ExpressResponse
  sendStatus(code: number): ExpressResponse
  set(name: string | Record<string, HeaderValue>, value?: HeaderValue): ExpressResponse
  header: ExpressResponseFields['set']
  get(name: string): HeaderValue | undefined
  append(name: string, value: string | readonly string[]): ExpressResponse
  vary(name: string): ExpressResponse
  /** A media type, or a common extension. */
  type(type: string): ExpressResponse
  contentType: ExpressResponseFields['type']
  attachment(filename?: string): ExpressResponse
  json(body?: unknown): ExpressResponse
  jsonp(body?: unknown): ExpressResponse
  send(body?: unknown): ExpressResponse
  cookie(name: string, value: unknown, options?: SetCookieOption): ExpressResponse
  clearCookie(name: string, options?: SetCookieOption): ExpressResponse
  location(url: string): ExpressResponse
  redirect(...args: [url: string] | [status: number, url: string]): ExpressResponse
}

export type ExpressResponse = MockResponse & ExpressResponseFields

// `res.type` cannot wait for the whole table to load.
const TYPES = new Map(
  Object.entries({
    html: 'text/html',
    text: 'text/plain',
    txt: 'text/plain',
    css: 'text/css',
    csv: 'text/csv',
    js: 'text/javascript',
    json: 'application/json',
    xml: 'application/xml',
    pdf: 'application/pdf',
    zip: 'application/zip',
    xls: 'application/vnd.ms-excel',
    xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    svg: 'image/svg+xml',
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    webp: 'image/webp',
  }),
)

function contentTypeFor(written: string): string {
  const type = written.includes('/')
    ? written
    : (TYPES.get(written.replace(/.*\./, '').toLowerCase()) ?? 'application/octet-stream')
  return /^(?:text\/[^;]+|application\/json)$/i.test(type) ? `${type}; charset=utf-8` : type
}

/** A browser may have no disk. These fail with a remedy, the same on every host. */
function unsupported(name: string, remedy: string): () => never {
  return () => {
    throw new Error(`res.${name}() is not supported. Use ${remedy}.`)
  }
}

const isStatus = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 200 && (value as number) < 600

/** Express 4 also takes a status before or after the body. */
function takingStatus(
  res: ExpressResponse,
  send: (body: unknown) => ExpressResponse,
): ExpressResponseFields['send'] {
  return (...args: unknown[]) => {
    const [first, second] = args
    if (args.length !== 2 || !(isStatus(first) || isStatus(second))) return send(first)
    res.status(isStatus(first) ? first : (second as number))
    return send(isStatus(first) ? second : first)
  }
}

export function expressResponseFields(request: MockRequest, response: MockResponse): object {
  const res = response as ExpressResponse
  const end = (defaultType: string, bytes: string | Uint8Array): ExpressResponse => {
    if (!allowsBody(res)) res.removeHeader('Content-Type')
    else if (!res.hasHeader('Content-Type')) res.type(defaultType)
    return res.end(allowsBody(res) ? bytes : undefined)
  }
  const set: ExpressResponseFields['set'] = (name, value) => {
    if (typeof name !== 'string') for (const entry of Object.entries(name)) set(...entry)
    else if (name.toLowerCase() === 'content-type') res.type(String(value))
    else res.setHeader(name, Array.isArray(value) ? value.map(String) : String(value))
    return res
  }
  const type = (written: string): ExpressResponse => res.setHeader('Content-Type', contentTypeFor(written))
  const fields: ExpressResponseFields = {
    locals: {},
    set,
    header: set,
    type,
    contentType: type,
    get: (name) => res.getHeader(name),
    append: (name, value) => res.appendHeader(name, value),
    vary: (name) => res.appendHeader('Vary', name),
    status(code) {
      setStatus(res, Number(code))
      return res
    },
    sendStatus(code) {
      res.status(code).type('text')
      if (!allowsBody(res)) return res.send()
      // The status text is known once the head is written. HTTP/2 has none.
      res.writeHead(res.statusCode)
      return res.end(request.httpVersionMajor < 2 ? res.statusMessage : String(code))
    },
    attachment(path) {
      const filename = path?.replace(/.*[\\/]/, '')
      if (filename) type(filename)
      return set('Content-Disposition', create(filename))
    },
    json: takingStatus(res, (body) => end(JSON_TYPE, stringifyJson(body) ?? '')),
    jsonp: takingStatus(res, (body) => {
      const callback = String([request.query.callback ?? ''].flat()[0]).replace(/[^[\]\w$.]/g, '')
      if (callback === '') return res.json(body)
      type('js').set('X-Content-Type-Options', 'nosniff')
      return res.end(`/**/ typeof ${callback} === 'function' && ${callback}(${stringifyJson(body) ?? ''});`)
    }),
    send: takingStatus(res, (body) => {
      if (body == null) return res.end()
      if (isStatus(body)) return res.sendStatus(body)
      if (typeof body === 'string') return end('html', body)
      return isBytes(body) ? end('application/octet-stream', bytesOf(body)) : res.json(body)
    }),
    cookie(name, value, options) {
      const text = typeof value === 'object' ? `j:${stringifyJson(value)}` : String(value as string)
      res.setCookie(name, wellFormed(text), { httpOnly: false, encode: encodeURIComponent, ...options })
      return res
    },
    clearCookie(name, options) {
      res.setCookie(name, null, { httpOnly: false, ...options, maxAge: undefined })
      return res
    },
    location: (url) =>
      set(
        'Location',
        url === 'back'
          ? (request.headers.referer ?? '/')
          : wellFormed(url).replace(/[^\x21-\x7e]+/g, encodeURIComponent),
      ),
    redirect(...args) {
      const [status, url] = args.length === 1 ? [302, args[0]] : args
      return res.status(status).location(url).end()
    },
  }
  return {
    ...fields,
    sendFile: unsupported('sendFile', 'res.type(type).send(readFileSync(path))'),
    download: unsupported('download', 'res.attachment(name).send(readFileSync(path))'),
    render: unsupported('render', 'res.send(html)'),
  }
}
