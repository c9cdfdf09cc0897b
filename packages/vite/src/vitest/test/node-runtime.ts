import { loadInterceptCalls } from '@mockdock/core/adapter'
import { URL as NodeUrl } from 'node:url'
import type { Runtime, Setup } from '../protocol.ts'
import { patchFetch, patchRequest } from './page-globals.ts'
import { ThreadLink } from './thread-link.ts'

const interceptCalls = await loadInterceptCalls()

export function nodeRuntime({ threadUrl, thread }: Setup & { kind: 'node' }): Runtime {
  return {
    connect: () => new ThreadLink(new NodeUrl(threadUrl), thread),
    intercept(handle) {
      const undos = [patchRequest(), interceptCalls(handle), patchFetch()]
      return () => undos.toReversed().forEach((undo) => undo())
    },
  }
}
