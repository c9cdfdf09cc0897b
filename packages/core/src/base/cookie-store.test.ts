import { expect, test } from 'vitest'
import { CookieStore } from './cookie-store.ts'

function sentTo(url: string, ...lines: string[]): string {
  const store = new CookieStore()
  for (const line of lines) store.setCookieSync(line, 'http://api.example.test/v1/login')
  return store.getCookieStringSync(url)
}

test.for([
  ['a=1; Path=/', 'http://api.example.test/', 'a=1'],
  ['a=1; Path=/', 'http://eu.api.example.test/', ''],
  ['a=1; Path=/; Domain=Example.test', 'http://www.example.test/', 'a=1'],
  ['a=1; Path=/; Domain=.example.test', 'http://example.test/', 'a=1'],
  ['a=1; Path=/; Domain=example.test', 'http://anexample.test/', ''],
  ['a=1', 'http://api.example.test/v1/users', 'a=1'],
  ['a=1', 'http://api.example.test/v10', ''],
  ['a=1; Path=users', 'http://api.example.test/v1', 'a=1'],
  ['a=1; Expires=Thu, 01 Jan 1970 00:00:01 GMT', 'http://api.example.test/v1', ''],
  ['a=1; Expires=Thu, 01 Jan 1970 00:00:01 GMT; Max-Age=60', 'http://api.example.test/v1', 'a=1'],
])('after %s, %s is sent "%s"', ([line, url, sent]) => expect(sentTo(url!, line!)).toBe(sent))

test('the longest path goes first, and a cookie is replaced in its place or deleted', () => {
  const lines = ['a=1; Path=/', 'b=2; Path=/', 'c=3', 'a=4; Path=/', 'd=5', 'd=; Max-Age=0']
  expect(sentTo('http://api.example.test/v1/users', ...lines)).toBe('c=3; a=4; b=2')
})
