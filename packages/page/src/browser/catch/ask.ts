import type { Answer, Call } from '../calls.ts'
import type { Link, Sender } from './link.ts'
import type * as Rules from './cookie-rules.ts'

const ADDED_BY_BROWSER = {
  accept: '*/*',
  'accept-language': navigator.languages
    .map((language, index) => (index ? `${language};q=${Math.max(10 - index, 1) / 10}` : language))
    .join(),
  'user-agent': navigator.userAgent,
}

const rulesOf = (link: Link): Promise<typeof Rules> => link.later('cookie-rules')
const isOwn = (url: URL): boolean => url.origin === location.origin

const hasCookies = (url: URL, { credentials }: Sender): boolean =>
  credentials === 'include' || (credentials !== 'omit' && isOwn(url))

/** The call with the headers that a browser adds by itself. */
export async function asSent(link: Link, call: Call, sender: Sender): Promise<Call> {
  const { url, method } = call
  const { referrer = 'about:client', referrerPolicy = '' } = sender
  const headers: Call['headers'] = { ...ADDED_BY_BROWSER, ...call.headers, host: url.host }
  if (hasCookies(url, sender)) {
    let cookie = url.hostname === location.hostname ? link.cookies.inDocument() : ''
    if (link.cookies.kept().some(([, , , , pair]) => pair))
      cookie = (await rulesOf(link)).withKept(link, url, cookie)
    if (cookie) headers.cookie = cookie
  }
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
  const answer = await (await link.mocks)?.answer(await asSent(link, call, sender))
  for (const [name, value] of answer?.headers ?? [])
    if (name === 'set-cookie' && hasCookies(call.url, sender))
      (await rulesOf(link)).setCookie(link, call.url, value)
  return answer
}
