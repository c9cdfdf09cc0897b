import type { APIRequest, APIRequestContext } from '@playwright/test'
import { SANDBOX_COOKIE, SANDBOX_HEADER } from '../sandbox-id.ts'
import { cookiesOf, isFor, type Mark } from './mark.ts'

/** The options of a context that decide where a call goes, and whether it is sent the jar's cookies. */
export interface CallOptions {
  baseURL?: string | undefined
  extraHTTPHeaders?: Record<string, string> | undefined
}

/** With what the test's `use` gives to each context that does not say otherwise. */
export interface RunningTest extends CallOptions {
  mark: Mark
}

interface Call {
  url: string
  headers?: { name: string; value: string }[]
}

function withHeader(call: Call, { mark, baseURL, extraHTTPHeaders = {} }: RunningTest): Call {
  const headers = call.headers ?? []
  const names = [...Object.keys(extraHTTPHeaders), ...headers.map(({ name }) => name)].map((name) =>
    name.toLowerCase(),
  )
  if (!names.includes('cookie') || names.includes(SANDBOX_HEADER) || !isFor(mark, call.url, baseURL))
    return call
  return { ...call, headers: [...headers, { name: SANDBOX_HEADER, value: mark.id }] }
}

/** A call with a `Cookie` header of its own is sent none from the jar, so it gets the header. */
export function markCallsWithOwnCookies(
  request: APIRequestContext,
  running: () => RunningTest | undefined,
): void {
  // Around the public `fetch`, each step and error in a report would point at this file instead of at the test.
  const inner = request as unknown as { _channel: { fetch(call: Call, ...rest: unknown[]): unknown } }
  const channel = inner._channel
  const fetch: typeof channel.fetch = (call, ...rest) => {
    const test = running()
    return channel.fetch(test ? withHeader(call, test) : call, ...rest)
  }
  inner._channel = new Proxy(channel, {
    get: (_, name): unknown => (name === 'fetch' ? fetch : Reflect.get(channel, name)),
  })
}

/** Puts each request context that is made from now on in the sandbox, the `request` fixture's too. Returns the undo. */
export function markNewRequestContexts(api: APIRequest, test: RunningTest): () => void {
  const create = api.newContext.bind(api)
  api.newContext = async (options) => {
    // Its jar can be filled only as it is made, and only Playwright knows what it would have started with.
    const plain = await create(options)
    const state = await plain.storageState()
    await plain.dispose()
    const cookies = [...state.cookies.filter(({ name }) => name !== SANDBOX_COOKIE), ...cookiesOf(test.mark)]
    const request = await create({ ...options, storageState: { ...state, cookies } })
    markCallsWithOwnCookies(request, () => ({ ...test, ...options }))
    return request
  }
  return () => void (api.newContext = create)
}
