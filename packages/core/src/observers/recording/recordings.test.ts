import { describe, expect, test } from 'vitest'
import { readHarEntry } from './har-entry.ts'
import { formatRecording } from './recording-format.ts'
import type { RecordedResponse, Recording } from './recording.ts'
import { withStep } from './sequence.ts'
import { harEntry, harHeaders } from '../../../../../tests/harness/staging.ts'

const request = { method: 'POST', pathname: '/a', query: {}, bodyType: '' }
const headers = (given: Record<string, string>) => ({ headers: harHeaders(given) })

function outcomeOf(...entry: Parameters<typeof harEntry>): string {
  const read = readHarEntry(harEntry(...entry))
  return typeof read === 'string' ? read : 'replays'
}

describe('a HAR entry', () => {
  test.for<[object, string]>([
    [{}, 'unsaved'],
    [{ content: { size: -1 } }, 'unsaved'],
    [{ content: { size: 9, text: '' } }, 'unsaved'],
    [{ content: { size: 0 }, ...headers({ 'Content-Length': '9' }) }, 'unsaved'],
    [{ status: 304, content: { size: 0, text: '' } }, 'unsaved'],
    [{ content: { size: 0 }, ...headers({ 'Transfer-Encoding': 'chunked' }) }, 'unsaved'],
    [{ content: { size: 0, mimeType: 'image/gif' } }, 'unsaved'],
    [{ content: { size: 0 } }, 'replays'],
    [{ content: { size: -1 }, ...headers({ 'Content-Length': '0' }) }, 'replays'],
    [{ status: 204 }, 'replays'],
    [{ status: 302, content: { size: -1 }, ...headers({ Location: '/b' }) }, 'replays'],
  ])('with the response %j: %s', ([response, outcome]) => expect(outcomeOf('/a', response)).toBe(outcome))

  test.for([
    ['POST', -1, undefined],
    ['POST', 0, {}],
    ['GET', -1, {}],
  ] as const)('of a %s with bodySize %d and no postData sent %j', ([method, bodySize, sent]) => {
    expect(readHarEntry(harEntry('/a', { status: 204 }, { method, bodySize }))).toHaveProperty('sent', sent)
  })

  test('that Firefox cut short is skipped', () => {
    expect(outcomeOf('/a', { content: { size: 2e6, text: 'a'.repeat(2 ** 20) } })).toBe('truncated')
  })

  test.for<[string, string, Record<string, string>, string]>([
    ['/about', 'text/html', {}, 'app'],
    ['/about', 'text/html', { Accept: 'text/html,application/xhtml+xml' }, 'app'],
    ['/', 'text/html', { 'Sec-Fetch-Dest': 'empty' }, 'app'],
    ['/bundle', 'application/x-javascript', { Accept: '*/*' }, 'app'],
    ['/a.css', 'text/css', {}, 'app'],
    ['/worker', 'text/plain', { 'Sec-Fetch-Dest': 'worker' }, 'app'],
    ['/rows', 'text/html', { Accept: '*/*' }, 'replays'],
    ['/search', 'text/javascript', { 'Sec-Fetch-Dest': 'empty' }, 'replays'],
    ['/avatar', 'image/png', { 'Sec-Fetch-Dest': 'image' }, 'replays'],
  ])('for %s as %s, asked with %j: %s', ([path, mimeType, sent, outcome]) => {
    expect(outcomeOf(path, { content: { mimeType, text: 'a' } }, headers(sent))).toBe(outcome)
  })

  test.for([
    ['a b@c', -1, 'q=a+b%40c'],
    ['a+b%40c', -1, 'q=a+b%40c'],
    ['a+b', 5, 'q=a+b'],
    ['a+b', 7, 'q=a%2Bb'],
    ['100%', -1, 'q=100%25'],
  ] as const)('with the param %s in %d bytes sent %s', ([value, bodySize, text]) => {
    const posted = { method: 'POST', bodySize, postData: { text: '', params: [{ name: 'q', value }] } }
    expect(readHarEntry(harEntry('/a', { status: 204 }, posted))).toMatchObject({ sent: { text } })
  })
})

const fileOf = (recording: Recording): string => Buffer.concat(formatRecording(recording)).toString()

test('a sequence is laid out as one JSON document', () => {
  const responses = [1, 2, 3].map((step) => ({ status: 200, headers: {}, json: { step, responses: [] } }))
  const file = { version: 2, request, responses, anyBody: true }
  expect(fileOf(file)).toBe(`${JSON.stringify(file, null, 2)}\n`)
})

test('a file is in proportion to a deep body', () => {
  const text = `${'['.repeat(90)}${'1,'.repeat(5000)}1${']'.repeat(90)}`
  const json: unknown = JSON.parse(text)
  const file = fileOf({
    request: { ...request, body: json },
    responses: [{ status: 200, headers: {}, json }],
  })
  expect(file.length).toBeLessThan(text.length * 2 + 1000)
  expect(JSON.parse(file)).toMatchObject({ version: 1, request: { body: json }, response: { json } })
})

test('a full sequence still ends with the latest answer', () => {
  let steps: RecordedResponse[] = []
  for (let json = 0; json < 150; json++) steps = withStep(steps, json, { status: 200, headers: {}, json })
  expect(steps.map(({ json }) => json)).toEqual([...Array(99).keys(), 149])
})

test.for([
  ['a=1; Domain=.example.com; Path=/', 'a=1; Path=/'],
  ['domain=1', 'domain=1'],
  ['a=1; Expires=Wed, 01 Jan 2020 01:00:00 GMT; Secure', 'a=1; Max-Age=3600; Secure'],
  ['a=; Expires=Thu, 01 Jan 1970 00:00:00 GMT', 'a=; Expires=Thu, 01 Jan 1970 00:00:00 GMT'],
  ['a=1; Expires=Fri, 01 Jan 2900 00:00:00 GMT', 'a=1; Expires=Fri, 01 Jan 2900 00:00:00 GMT'],
])("a HAR's cookie %s is replayed as %s", ([line, wanted]) => {
  const startedDateTime = '2020-01-01T00:00:00Z'
  const entry = { startedDateTime, ...harEntry('/a', { status: 204, ...headers({ 'Set-Cookie': line! }) }) }
  expect(readHarEntry(entry)).toMatchObject({ head: { headers: { 'set-cookie': wanted } } })
})
