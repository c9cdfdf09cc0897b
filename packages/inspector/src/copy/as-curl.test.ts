import { execFile, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { promisify } from 'node:util'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { parseRequestPath } from '../../../core/src/engine/url/request-path.ts'
import { compileUrl } from '../../../core/src/engine/url/url-pattern.ts'
import { asCurl } from './as-curl.ts'
import { shellQuote } from './shell-quote.ts'
import { samplePath } from '../mocks/sample-path.ts'
import type { RequestDetail } from '../server/types.ts'

const seeded = { seed: 8, numRuns: 300 }
const awkward = fc.constantFrom(...`'"\\\`$!(){}[]*?#&|;<>@~ \n\r\t\x1b\x7f\u202e\u2028é😀an0`.split(/(?:)/u))
const awkwardText = fc.string({ unit: awkward, maxLength: 20 })

const captured = (text: string, more = {}) => ({
  text,
  size: Buffer.byteLength(text),
  isBinary: false,
  isTruncated: false,
  ...more,
})

const request = (fields: Partial<RequestDetail>): RequestDetail => ({
  id: 1,
  time: 0,
  method: 'GET',
  url: '/api/a',
  status: 200,
  duration: 1,
  source: 'backend',
  mockId: null,
  body: null,
  nearMisses: [],
  requestHeaders: {},
  requestBody: null,
  responseHeaders: {},
  responseBody: null,
  place: null,
  ...fields,
})

const lacks = (command: string) =>
  process.platform === 'win32' || spawnSync(command, ['--version']).status !== 0

describe('copy as curl', () => {
  test.for(['bash', 'zsh'])('any text is one word to %s', (shell, { skip }) => {
    skip(lacks(shell))
    const words = fc.sample(awkwardText, seeded)
    const { stdout } = spawnSync(shell, ['-c', `printf '%s\\0' ${words.map(shellQuote).join(' ')}`], {
      encoding: 'utf8',
    })
    expect(stdout.split('\0').slice(0, -1)).toEqual(words)
  })

  test('a word holds nothing that a terminal would act on', () => {
    for (const word of fc.sample(awkwardText, seeded)) expect(shellQuote(word)).not.toMatch(/[\p{C}\u2028]/u)
  })

  test.for([
    { method: 'GET', url: "/a/../b/[1-3]/{x,y}?q='$(echo)'&r=`echo`" },
    { method: 'HEAD', url: '//twice' },
    { method: 'POST', url: '/empty' },
    { method: 'POST', url: '/file-name', body: '@package.json' },
    { method: 'GET', url: '/get-with-body', body: '--help' },
    { method: 'PUT', url: '/lines', body: "it's\r\n\t$HOME \\n !! é\n" },
  ])('curl sends $method $url as it first came', async ({ method, url, body = '' }, { skip }) => {
    skip(lacks('bash') || lacks('curl'))
    const received: object[] = []
    const server = createServer(async (req, res) => {
      const { 'x-note': note, 'x-empty': empty, 'content-type': type } = req.headers
      const body = Buffer.concat(await req.toArray()).toString()
      received.push({ method: req.method, url: req.url, body, note, empty, type })
      res.end()
    })
    onTestFinished(() => void server.close())
    await once(server.listen(0, '127.0.0.1'), 'listening')

    const note = `'; echo "$HOME" \\`
    const requestHeaders = { host: 'old', 'content-length': '999', 'x-note': note, 'x-empty': '' }
    const { text } = asCurl(
      request({ method, url, requestHeaders, requestBody: body ? captured(body) : null }),
      `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    )
    await promisify(execFile)('bash', ['--norc', '-c', text], { env: { PATH: process.env.PATH } })
    expect(received).toEqual([{ method, url, body, note, empty: '', type: undefined }])
  })

  test.for([
    ['http://other.test/a?b', '/a?b'],
    ['@other.test/', '/@other.test/'],
  ] as const)('the target %s stays on this server', ([url, path]) => {
    expect(asCurl(request({ url }), 'http://localhost').text).toBe(`curl 'http://localhost${path}'`)
  })

  test('has a placeholder for a masked header', () => {
    expect(asCurl(request({ requestHeaders: { cookie: '••••••' } }), 'http://localhost')).toEqual({
      text: "curl 'http://localhost/api/a' \\\n  -H 'cookie: PASTE_COOKIE_HERE'",
      leftOut: [expect.stringContaining('the masked cookie header')],
    })
  })

  test.for([
    [{ requestBody: captured('', { size: 9, isBinary: true }) }, 'the binary body'],
    [{ requestBody: captured('{"a', { isTruncated: true }) }, 'the body, which is over 64 KB'],
  ] as const)('says what it leaves out: %$', ([fields, gap]) => {
    expect(asCurl(request(fields), 'http://localhost')).toEqual({
      text: "curl 'http://localhost/api/a'",
      leftOut: [gap],
    })
  })
})

test.for([
  '/a/:id',
  '/a{/:id}',
  '/a/*rest',
  '/a/:id(\\d+)',
  '/a/:id?',
  '/a/*',
  '/a\\:b',
  'a/b?c=1',
  'http://x.test:80/a',
  /^\/a\/(\d+)\.json$/,
])('the path offered for trying %s matches it', (url) =>
  expect(compileUrl(url).match(parseRequestPath(samplePath(String(url))).path)).toBeDefined(),
)
