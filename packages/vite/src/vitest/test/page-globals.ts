import { ReadableStream } from 'node:stream/web'
import { nodeBodyOf } from './jsdom-body.ts'

const page = globalThis as { location?: { href?: string }; navigator?: { userAgent: string } }

/** Where Vitest puts the page of jsdom and happy-dom. */
const DEFAULT_PAGE = 'http://localhost:3000/'

function absolute<Input>(input: Input): Input | string {
  const base = page.location?.href?.startsWith('http') ? page.location.href : DEFAULT_PAGE
  return typeof input === 'string' && URL.canParse(input, base) ? new URL(input, base).href : input
}

/** A later patch by someone else stays. */
function replace<Name extends 'fetch' | 'Request'>(name: Name, value: (typeof globalThis)[Name]): () => void {
  const before = globalThis[name]
  globalThis[name] = value
  return () => {
    if (globalThis[name] === value) globalThis[name] = before
  }
}

/** Lets `fetch` take a relative URL, as in a page. Returns the undo. */
export function patchFetch(): () => void {
  const inner = fetch
  return replace('fetch', (input, init) => inner(absolute(input), init))
}

/** The same for `Request`. Under jsdom, it also takes that DOM's forms and blobs. */
export function patchRequest(): () => void {
  // The vm pools leave it out of jsdom's globals.
  globalThis.ReadableStream ??= ReadableStream as typeof globalThis.ReadableStream
  const isJsdom = page.navigator?.userAgent.includes('jsdom')
  const patched = new Proxy(Request, {
    construct(target, [input, init]: [unknown, RequestInit?], newTarget): Request {
      const given = isJsdom && init?.body ? { ...init, body: nodeBodyOf(init.body) } : init
      return Reflect.construct(target, [absolute(input), given], newTarget) as Request
    },
  })
  return replace('Request', patched)
}
