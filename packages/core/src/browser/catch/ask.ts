import type { Answer, Call } from '../calls.ts'
import { cookiesFor, storeCookie } from './cookies.ts'
import type { Link, Sender } from './link.ts'

const ADDED_BY_BROWSER = {
  accept: '*/*',
  'accept-language': navigator.languages
    .map((language, index) => (index ? `${language};q=${Math.max(10 - index, 1) / 10}` : language))
    .join(),
  'user-agent': navigator.userAgent,
}

const isOwn = (url: URL): boolean => url.origin === location.origin

const hasCookies = (url: URL, { credentials }: Sender): boolean =>
  credentials === 'include' || (credentials !== 'omit' && isOwn(url))

/** The call with the headers that a browser adds by itself. */
export function asSent({ page }: Link, call: Call, sender: Sender): Call {
  const { url, method } = call
  const { referrer = 'about:client', referrerPolicy = '' } = sender
  const headers: Call['headers'] = { ...ADDED_BY_BROWSER, ...call.headers, host: url.host }
  const cookie = hasCookies(url, sender) && cookiesFor(page, url)
  if (cookie) headers.cookie = cookie
  if (!isOwn(url) || !/^(?:GET|HEAD)$/.test(method)) headers.origin = location.origin
  if (/^P[OU]S?T$/.test(method)) headers['content-length'] = `${call.body?.length ?? 0}`
  if (referrer && referrerPolicy !== 'no-referrer')
    headers.referer =
      isOwn(url) && !/^(?:strict-)?origin$/.test(referrerPolicy)
        ? (referrer === 'about:client' ? location.href : referrer).split('#')[0]!
        : `${location.origin}/`
  return { ...call, headers }
}

export async function ask(link: Link, call: Call, sender: Sender): Promise<Answer | undefined> {
  const answer = await (await link.mocks)?.answer(asSent(link, call, sender))
  for (const [name, value] of answer?.headers ?? [])
    if (name === 'set-cookie' && hasCookies(call.url, sender)) storeCookie(link.page, call.url, value)
  return answer
}
