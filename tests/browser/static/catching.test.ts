import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { mockFile } from '../../harness/project.ts'
import { useChromium } from '../chromium.ts'
import { useSite } from './site.ts'

const open = useChromium()
const site = useSite(
  {
    options: { intercept: ['http://shared.localhost:*'] },
    files: {
      'mock/all.mock.ts': mockFile(`
        { url: '/api/who', body: 'any origin' },
        { url: 'http://named.localhost:*/api/own', body: ({ headers }) => headers.origin },
        { url: '/api/cookies', body: ({ headers }) => headers.cookie ?? '' },
        { url: '/api/login', headers: { 'Set-Cookie': [
          'plain=1; Path=/; HttpOnly; Secure; SameSite=None', '__Host-id=2; Path=/; Secure',
          'api=3; Path=/api', 'dev=4; Path=/; Domain=localhost', 'other=5; Path=/other'] } },
        { url: '/api/report', headers: { 'Content-Disposition': "attachment; filename=a.csv; filename*=UTF-8''r%C3%A9sum%C3%A9.csv" }, body: 'a,b' },
        { url: '/api/unnamed', body: 'c,d' },
        { url: '/real.txt', validator: { query: { never: 'sent' } } }`),
      'public/real.txt': 'from the network',
      'public/module.html': '<script type="module" src="mockdock.js"></script>',
      'public/twice.html': '<script src="mockdock.js"></script><script src="mockdock.js?again"></script>',
    },
  },
  { base: '/demo/' },
)

const textIn = (page, url) => page.evaluate((url) => fetch(url).then((response) => response.text()), url)

/** Serves the site under another name, which is not a secure context. */
async function openOnPlainHttp(path) {
  const page = await open('about:blank')
  await page.route('http://demo.test/**', async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace('http://demo.test', site.origin) }),
    }),
  )
  await page.goto(`http://demo.test${path}`)
  return page
}

test('the first script is at most 6 KB gzipped', () => {
  expect(gzipSync(readFileSync(join(site.root, 'dist/mockdock.js'))).length).toBeLessThanOrEqual(6 * 1024)
})

test.each([
  ['a secure context', () => open(site.url), true],
  ['plain HTTP', () => openOnPlainHttp('/demo/'), false],
])('cookies come back to the mocks in %s, until a reset', async (_, start, isSecure) => {
  const page = await start()
  expect(await page.evaluate(() => isSecureContext)).toBe(isSecure)
  await page.evaluate(() => (document.cookie = 'apps=0; path=/'))
  await textIn(page, '/api/login')
  await page.reload()
  for (const url of ['/api/cookies', 'api/cookies'])
    expect((await textIn(page, url)).split('; ').sort()).toEqual([
      '__Host-id=2',
      'api=3',
      'apps=0',
      'dev=4',
      'plain=1',
    ])
  await page.goto(`${page.url()}?a=%20+&mock-reset&b#c`)
  expect(await textIn(page, '/api/cookies')).toBe('apps=0')
  expect(page.url()).toMatch(/\/demo\/\?a=%20\+&b#c$/)
})

test('an intercepted origin gets every mock, and one that a mock names gets only its own', async () => {
  const page = await open(site.url)
  site.fallback = (_, response) =>
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end('network')
  const at = (name, path) => textIn(page, site.origin.replace('127.0.0.1', `${name}.localhost`) + path)
  expect(await at('shared', '/api/who')).toBe('any origin')
  expect(await at('named', '/api/own')).toBe(site.origin)
  expect([
    await at('named', '/api/who'),
    await at('other', '/api/who'),
    await at('shared', '/api/own'),
  ]).toEqual(['network', 'network', 'network'])
})

test('a download link saves the mocked file, however it is clicked', async () => {
  const page = await open(site.url)
  await page.evaluate(() => {
    document.body.innerHTML = `<a download href="/api/unnamed" id="cancelled">a</a> <a download href="/api/report" id="plain">b</a>
      <p><a download="own.csv" href="/api/unnamed" id="stopped">c</a></p> <a download href="real.txt" id="real">d</a> <div></div>`
    document.querySelector('div')!.attachShadow({ mode: 'open' }).innerHTML =
      '<a download href="/api/report"><b>e</b></a>'
    document.querySelector('p')!.onclick = (event) => event.stopPropagation()
    addEventListener(
      'click',
      (event) => (event.target as Element).id === 'cancelled' && event.preventDefault(),
    )
  })
  const saved = async (click) => {
    const [download] = await Promise.all([page.waitForEvent('download'), click()])
    return `${download.suggestedFilename()}: ${readFileSync(await download.path(), 'utf8')}`
  }
  const detached = (isDispatched) => () =>
    page.evaluate((isDispatched) => {
      const link = Object.assign(document.createElement('a'), { href: '/api/report', download: '' })
      if (isDispatched) link.dispatchEvent(new MouseEvent('click'))
      else link.click()
    }, isDispatched)
  await page.click('#cancelled')
  for (const click of [() => page.click('#plain'), () => page.click('b'), detached(false), detached(true)])
    expect(await saved(click)).toBe('résumé.csv: a,b')
  expect(await saved(() => page.click('#stopped'))).toBe('own.csv: c,d')
  expect(await saved(() => page.click('#real'))).toBe('real.txt: from the network')
})

test('the script works as a module, twice over, and from another origin', async () => {
  const page = await open(`${site.url}module.html`)
  const messages: string[] = []
  page.on('console', (message) => message.text().includes('[mockdock]') && messages.push(message.text()))
  expect(await textIn(page, '/api/who')).toBe('any origin')
  await page.goto(`${site.url}twice.html`)
  expect(await textIn(page, '/api/who')).toBe('any origin')
  const cdn = site.url.replace('127.0.0.1', 'cdn.localhost')
  await page.route(`${cdn}**`, (route) =>
    route.fulfill({
      path: join(site.root, 'dist', route.request().url().slice(cdn.length)),
      headers: { 'Access-Control-Allow-Origin': '*' },
    }),
  )
  site.fallback = (_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<script src="${cdn}mockdock.js"></script>`)
  await page.goto(`${site.origin}/elsewhere`)
  expect(await textIn(page, '/api/who')).toBe('any origin')
  expect(messages).toEqual([expect.stringContaining('mockdock.js is in the page twice')])
})

test('calls go to the network when the mocks fail to load, with a message', async () => {
  const page = await open('about:blank', { serviceWorkers: 'block' })
  await page.route('**/mockdock/*', (route) => route.abort())
  const message = page.waitForEvent('console', (each) => each.text().includes('[mockdock]'))
  await page.goto(site.url)
  expect((await message).text()).toContain('The mocks did not load, so calls go to the network.')
  expect(await textIn(page, 'real.txt')).toBe('from the network')
  const byXhr = await page.evaluate(async () => {
    const xhr = new XMLHttpRequest()
    xhr.open('GET', 'real.txt')
    await new Promise((resolve) => ((xhr.onload = resolve), xhr.send()))
    return xhr.response
  })
  expect(byXhr).toBe('from the network')
})
