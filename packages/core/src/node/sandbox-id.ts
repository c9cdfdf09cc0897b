import type { IncomingMessage } from 'node:http'

export const SANDBOX_HEADER = 'x-mock-sandbox'
export const SANDBOX_COOKIE = 'mockdock-sandbox'
const PAIR = new RegExp(`^\\s*${SANDBOX_COOKIE}=(.*)`)

// A host may offer one request twice, and by then its marks are gone.
const taken = new WeakMap<IncomingMessage, string>()

function idInCookies(cookies: string | undefined): string | undefined {
  if (!cookies?.includes(SANDBOX_COOKIE)) return undefined
  const values = cookies.split(';').map((pair) => PAIR.exec(pair)?.[1]?.trim())
  // An empty value is how a page clears it.
  return values.find(Boolean)?.replace(/^"(.*)"$/, '$1')
}

function withoutMark(name: string, value: string): string | undefined {
  if (name === SANDBOX_HEADER) return undefined
  if (name !== 'cookie' || !value.includes(SANDBOX_COOKIE)) return value
  const others = value.split(';').filter((pair) => !PAIR.test(pair))
  return others.join(';').trim() || undefined
}

/** Proxies read any of the three forms of the headers. */
function removeMarks({ headers, headersDistinct, rawHeaders }: IncomingMessage): void {
  for (const name of [SANDBOX_HEADER, 'cookie']) {
    const kept = withoutMark(name, String(headers[name] ?? ''))
    if (kept) headers[name] = kept
    else delete headers[name]
    // HTTP/2 has no such form.
    const all = (headersDistinct as IncomingMessage['headersDistinct'] | undefined)?.[name]
    const keptAll = all?.flatMap((value) => withoutMark(name, value) ?? [])
    if (keptAll?.length) headersDistinct[name] = keptAll
    else if (all) delete headersDistinct[name]
  }
  for (let index = rawHeaders.length - 2; index >= 0; index -= 2) {
    const kept = withoutMark(rawHeaders[index]!.toLowerCase(), rawHeaders[index + 1]!)
    if (kept === undefined) rawHeaders.splice(index, 2)
    else rawHeaders[index + 1] = kept
  }
}

/** The sandbox that a request asks for, as it was written. */
export function sandboxIdOf(request: IncomingMessage): string | undefined {
  const { headers } = request
  return headers[SANDBOX_HEADER]?.toString() ?? idInCookies(headers.cookie) ?? taken.get(request)
}

/** The same, and takes the header and the cookie off the request, so that no backend or recording gets them. */
export function takeSandboxId(request: IncomingMessage): string | undefined {
  const id = sandboxIdOf(request)
  if (id !== undefined && !taken.has(request)) {
    taken.set(request, id)
    removeMarks(request)
  }
  return id
}
