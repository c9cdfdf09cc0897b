import zlib from 'node:zlib'
import { multipart, type RequestOptions, typed } from './client.ts'
import type { Answer } from './staging.ts'

export interface Exchange {
  path: string
  request?: RequestOptions
  answer: Answer
  /** The body once it is decompressed. */
  plain?: string
}

const JSON_TYPE = { 'content-type': 'application/json' }
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
const TIDES = '{"harbour":"Ålesund 港","heights":[1.2,0.4]}'

function compressed(name: string, coding: string, compress: (text: string) => Buffer): Exchange {
  const headers = { ...JSON_TYPE, 'content-encoding': coding }
  return { path: `/api/${name}`, answer: { headers, body: compress(TIDES) }, plain: TIDES }
}

function answering(name: string, type: string, body: string | Buffer): Exchange {
  return { path: `/api/${name}`, answer: { headers: { 'content-type': type }, body } }
}

function posting(name: string, request: RequestOptions): Exchange {
  return { path: `/api/${name}`, request: { method: 'POST', ...request }, answer: { body: `got ${name}` } }
}

const zstd = (zlib as { zstdCompressSync?: (text: string) => Buffer }).zstdCompressSync

/** Traffic of every kind that has to come back as it was recorded. */
export const exchanges: Exchange[] = [
  answering('json', 'application/json', TIDES),
  answering('spaced-json', 'application/json', '{ "id" : 9007199254740993, "price": 1.0 }\n'),
  answering('null', 'application/json', 'null'),
  answering('json-string', 'application/json', '"quoted"'),
  answering('proto', 'application/json', '{"__proto__":{"admin":true}}'),
  answering('bom', 'text/csv', '\uFEFFa,b\r\n1,2\r\n'),
  answering('latin1', 'text/plain; charset=iso-8859-1', Buffer.from('café', 'latin1')),
  answering('binary', 'image/png', EVERY_BYTE),
  answering('code', 'text/html', '`${process.exit(1)}` \\ "\' */ </script>\u2028import.meta.env.MODE'),
  compressed('gzip', 'gzip', zlib.gzipSync),
  compressed('deflate', 'deflate', zlib.deflateSync),
  compressed('raw-deflate', 'deflate', zlib.deflateRawSync),
  compressed('br', 'br', zlib.brotliCompressSync),
  ...(zstd ? [compressed('zstd', 'zstd', zstd)] : []),
  { path: '/api/odd-coding', answer: { headers: { 'content-encoding': 'compress' }, body: EVERY_BYTE } },
  {
    path: '/api/cookies',
    answer: { headers: { 'set-cookie': ['a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT', 'b=2; HttpOnly'] } },
  },
  { path: '/api/empty', request: { method: 'DELETE' }, answer: { status: 204 } },
  { path: '/api/head', request: { method: 'HEAD' }, answer: { headers: { 'x-total': '3' } } },
  { path: '/api/moved', answer: { status: 302, headers: { location: '/api/json' } } },
  { path: '/api/refused', answer: { status: 422, statusText: 'No Such Tide', body: 'no' } },
  { path: '/api/query?b=2&a=1&a=%E6%B8%AF&c[d]=', answer: { body: 'query' } },
  { path: '/api/%E6%B8%AF/a%2Fb/100%25/v1:run(*)/%3F', answer: { body: 'escapes' } },
  { path: `/api/${'long/'.repeat(60)}end`, answer: { body: 'long' } },
  posting('post-json', { json: { b: [1, { d: null, c: true }], a: 'x' } }),
  posting('post-big-id', typed('application/json', '{"id":9007199254740993}')),
  posting('post-unlabelled-json', typed('text/plain', '{"a":1}')),
  posting('post-form', typed('application/x-www-form-urlencoded', 'a=1&b[c]=2')),
  posting('post-text', typed('text/plain', 'high water')),
  posting('post-xml', typed('application/xml', '<tide height="1"/>')),
  posting('post-binary', typed('application/octet-stream', EVERY_BYTE)),
  posting('post-upload', await multipart(['title', 'chart'], ['file', EVERY_BYTE, 'chart.png'])),
  posting('post-login', { json: { user: 'ada', password: 'open sesame' } }),
]

/** What a client must get for the exchange when the backend is gone. */
export function expectedReply({ answer, plain }: Exchange) {
  const { status = 200, statusText, body = '' } = answer
  const headers = { ...answer.headers }
  if (plain) delete headers['content-encoding']
  return { status, ...(statusText && { statusText }), headers, bytes: Buffer.from(plain ?? body) }
}
