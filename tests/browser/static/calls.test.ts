import { expect, test } from 'vitest'
import { addProbes, FETCH_CASES, XHR_CASES } from '../../conformance/intercept/twins/web-cases.ts'
import { useChromium } from '../chromium.ts'
import { onEach, useTwins } from './twin-server.ts'

declare const heard

const open = useChromium()
const site = useTwins()

/** Each case must give the same against the mock, the real server, and the real server behind a mock that declines. */
function compare(subject: string, cases: Record<string, (at: string) => unknown>) {
  test(`${subject} behaves as it does with a real server`, async () => {
    const page = await open(`${site.url}?from=page#hash`)
    await page.evaluate(addProbes)
    for (const [name, script] of Object.entries(cases)) {
      const { real, mocked, passed } = await onEach(page, script)
      expect.soft(mocked, name).toEqual(real)
      expect.soft(passed, `${name}, passed on`).toEqual(real)
    }
    expect(site.requests.filter((line) => line.includes(' /mocked/'))).toEqual([])
  })
}

compare('fetch', FETCH_CASES)
compare('XMLHttpRequest', XHR_CASES)

compare('EventSource', {
  'events, then two reconnections': (at) => {
    const parts = [
      '\ufeff: note\nretry: 10\r\ndata:a\r',
      '\ndata\ndata:  b\r\r',
      'event: named\nid: 1\ndata: é\n\nevent: none\n\ndata: cut',
    ]
    const query = parts.map((part) => `part=${encodeURIComponent(part)}`).join('&')
    return heard(new EventSource(`${at}/events?type=text/event-stream&${query}`))
  },
  refusals: (at) =>
    Promise.all(['type=text/html', 'status=500'].map((query) => heard(new EventSource(`${at}/a?${query}`)))),
  'what a listener starts ends before the next event': (at) =>
    new Promise((resolve) => {
      const source = new EventSource(`${at}/open?type=text/event-stream&part=data:1%0A%0Adata:2%0A%0A`)
      const log: unknown[] = []
      source.onmessage = async ({ data }) => {
        log.push(data)
        for (let count = 0; count < 100; count++) await Promise.resolve()
        if (log.push(`after ${data}`) === 4) resolve([log, source.close()])
      }
    }),
  'credentials in the URL': (at) =>
    new Promise((resolve) => {
      const source = new EventSource(
        `http://ada:secret@${location.host}${at}/a?type=text/event-stream&text=data:1%0A%0A`,
      )
      source.onmessage = source.onerror = ({ data }: any) => resolve([data, source.close()])
    }),
  'close in a listener': async (at) => {
    const source = new EventSource(`${at}/open?type=text/event-stream&part=data:1%0A%0Adata:2%0A%0A`)
    const log: unknown[] = []
    await new Promise(
      (resolve) =>
        (source.onmessage = ({ data }) => (log.push(data), source.close(), setTimeout(resolve, 30))),
    )
    return [log, source.readyState]
  },
})

test('a loop of calls lets timers run and frames be drawn', async () => {
  const page = await open(site.url)
  const hasRun = await page.evaluate(async () => {
    await fetch('/mocked/a')
    let count = 0
    setTimeout(() => requestAnimationFrame(() => (count = -Infinity)))
    while (count >= 0 && count++ < 50_000) await fetch('/mocked/a')
    return count < 0
  })
  expect(hasRun).toBe(true)
})

test('a synchronous XMLHttpRequest goes to the network, with a message', async () => {
  const page = await open(site.url)
  const message = page.waitForEvent('console', (each) =>
    each.text().includes('synchronous XMLHttpRequest, so'),
  )
  const status = await page.evaluate(async () => {
    await fetch('/mocked/a')
    const xhr = new XMLHttpRequest()
    xhr.open('GET', '/mocked/sync', false)
    xhr.send()
    return xhr.status
  })
  expect(status).toBe(418)
  expect((await message).text()).toContain('/mocked/sync goes to the network')
})

test('a beacon reaches its mock, or else the network', async () => {
  const page = await open(site.url)
  await page.evaluate(() =>
    ['/mocked/a?cookie=beacon=1;path=/', '/passed/beacon'].map((url) => navigator.sendBeacon(url, 'a')),
  )
  await expect.poll(() => page.evaluate(() => document.cookie), { timeout: 10_000 }).toBe('beacon=1')
  await expect.poll(() => site.requests).toContain('POST /passed/beacon')
})
