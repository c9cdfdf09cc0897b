import { replace } from '@mockdock/core/intercept'
import type { Caller } from '../runtime.ts'
import { HttpDispatcher } from './http-dispatcher.ts'
import { nodeBodyOf } from './jsdom-body.ts'

const page = globalThis as {
  location?: { href?: string }
  XMLHttpRequest?: { prototype: { open: (this: unknown, ...args: unknown[]) => void } }
}

/** Where Vitest puts the page of jsdom and happy-dom. */
const DEFAULT_PAGE = 'http://localhost:3000/'
/** On the wire, nothing else tells `credentials: 'omit'`. */
export const OMIT_HEADER = 'x-mockdock-credentials'

function absolute<Input>(input: Input): Input | string {
  const base = page.location?.href?.startsWith('http') ? page.location.href : DEFAULT_PAGE
  return typeof input === 'string' && URL.canParse(input, base) ? new URL(input, base).href : input
}

/** Node cannot read jsdom's forms and blobs. */
function forNode(init: RequestInit | undefined): RequestInit | undefined {
  return init?.body && 'jsdom' in globalThis ? { ...init, body: nodeBodyOf(init.body) } : init
}

/** Lets `fetch` take what it does in a page, such as a relative URL. Returns the undo. */
export function patchFetch(callerNow: () => Caller | undefined): () => void {
  const inner = fetch
  const dispatcher = new HttpDispatcher()
  return replace(globalThis, 'fetch', async (target, given) => {
    // `Request` reads jsdom's bodies, between our patch and Vitest's.
    const needsRequest = 'jsdom' in globalThis && Boolean(given?.body)
    const input = needsRequest ? new Request(target, given) : target
    const init: RequestInit = { ...given, ...(needsRequest && { body: undefined, headers: undefined }) }
    const request = input as Partial<Request>
    const owner = callerNow()
    // happy-dom has a `fetch` of its own.
    const caller = 'happyDOM' in globalThis ? undefined : owner
    if (caller && (init.credentials ?? request.credentials) === 'omit')
      init.headers = [...new Headers(init.headers ?? request.headers), [OMIT_HEADER, 'omit']]
    // A call that may go out keeps the TLS options of the global dispatcher.
    if (caller?.mayPass === false && dispatcher.mayStandIn) init.dispatcher ??= dispatcher as never
    try {
      return await inner(absolute(input), init)
    } catch (error) {
      // Nobody is left to catch it, as when happy-dom closes its window.
      if (owner?.sandbox.isClosed) return new Promise<never>(() => {})
      // "fetch failed" would hide which call has no mock.
      const { cause } = Object(error) as { cause?: Error }
      throw cause?.message?.startsWith('[mockdock]') ? new TypeError(cause.message) : error
    }
  })
}

/** The same for `Request`. */
export function patchRequest(): () => void {
  const patched = new Proxy(Request, {
    construct: (target, [input, init]: [unknown, RequestInit?], newTarget) =>
      Reflect.construct(target, [absolute(input), forNode(init)], newTarget) as Request,
  })
  return replace(globalThis, 'Request', patched)
}

/** A DOM makes a synchronous call from another process, where it would reach the real server. Returns the undo. */
export function watchSyncXhr(onOpen: (url: unknown) => void): () => void {
  const prototype = page.XMLHttpRequest?.prototype
  if (!prototype) return () => {}
  const { open } = prototype
  return replace(prototype, 'open', function (this: unknown, ...args) {
    if (args.length > 2 && !args[2]) onOpen(args[1])
    open.apply(this, args)
  })
}
