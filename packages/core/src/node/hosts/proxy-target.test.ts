import { expect, test } from 'vitest'
import { proxyTargetOf } from './proxy-target.ts'

const request: any = { url: '/a.B/C', headers: { ':authority': 'app.test:80' } }
const target = 'http://plain.test'

test.for([
  [{ target }, target],
  [{ target: new URL('https://b.test:1/x') }, 'https://b.test:1/x'],
  [{ target: { protocol: 'https:', host: 'b.test', port: 1 } }, 'https://b.test:1'],
  [{ target: { host: 'b.test:1', port: '1' } }, 'http://b.test:1'],
  [{ target, router: async () => 'http://routed.test' }, 'http://routed.test'],
  [{ target, router: () => undefined }, target],
  [{ target, router: { 'app.test': 'http://no.test', 'app.test:80': 'http://b.test' } }, 'http://b.test'],
  [{ target, router: { '/x': 'http://no.test', '/a.B': 'http://b.test' } }, 'http://b.test'],
  [{}, undefined],
] as const)('a proxy entry %o leads to %s', async ([settings, url]) => {
  expect(await proxyTargetOf(['/'], settings).urlFor(request)).toBe(url)
})

test('only the first matching rule of pathRewrite applies', () => {
  const { rewrite } = proxyTargetOf(['/'], { pathRewrite: { '^/x': '/y', '^/a': '/b', B: 'Z' } })
  expect(rewrite!('/a.B/C', request)).toBe('/b.B/C')
})
