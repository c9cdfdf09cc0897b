import { loadInterceptCalls } from '@mockdock/core/adapter'
import { URL as NodeUrl } from 'node:url'
import type { Runtime, Setup } from '../protocol.ts'
import { keepFileNames } from './jsdom-uploads.ts'
import { ThreadLink } from './thread-link.ts'

const interceptCalls = await loadInterceptCalls()

/** With no page, Node's `fetch` refuses a relative URL. Returns the undo. */
function acceptRelativeUrls(): () => void {
  const inner = globalThis.fetch
  const outer: typeof fetch = (input, init) => {
    const page = (globalThis as { location?: { href?: string } }).location?.href
    const base = page?.startsWith('http') ? page : 'http://localhost:3000/'
    return inner(
      typeof input === 'string' && URL.canParse(input, base) ? new URL(input, base).href : input,
      init,
    )
  }
  globalThis.fetch = outer
  return () => {
    if (globalThis.fetch === outer) globalThis.fetch = inner
  }
}

export function nodeRuntime({ threadUrl, thread }: Setup & { kind: 'node' }): Runtime {
  return {
    connect: () => new ThreadLink(new NodeUrl(threadUrl), thread),
    intercept(handle) {
      const undos = [keepFileNames(), interceptCalls(handle), acceptRelativeUrls()]
      return () => undos.toReversed().forEach((undo) => undo())
    },
  }
}
