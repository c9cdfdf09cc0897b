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

/** A call with a `Cookie` header of its own is sent none from the jar, so it gets the header. */
export function markCallsWithOwnCookies(
  request: APIRequestContext,
  settings: () => RunningTest | undefined,
): void {
  const send = request.fetch.bind(request)
  // `get`, `post` and the others all call this.
  request.fetch = (target, options = {}) => {
    const { mark, baseURL, extraHTTPHeaders } = settings() ?? {}
    const names = Object.keys({ ...extraHTTPHeaders, ...options.headers }).map((name) => name.toLowerCase())
    const needsHeader = names.includes('cookie') && !names.includes(SANDBOX_HEADER)
    if (!mark || !needsHeader || !isFor(mark, typeof target === 'string' ? target : target.url(), baseURL))
      return send(target, options)
    const headers = options.headers ?? (typeof target === 'string' ? {} : target.headers())
    return send(target, { ...options, headers: { ...headers, [SANDBOX_HEADER]: mark.id } })
  }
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
