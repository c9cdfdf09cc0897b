import { isInspectorUrl } from '../inspector/inspector.ts'
import { removeMarksFrom } from '../sandbox-id.ts'
import { catchFetch } from './catch-fetch.ts'
import { catchHttp } from './catch-http.ts'
import { catchXhr, hasXhr } from './catch-xhr.ts'
import type { Catcher } from './catcher.ts'
import { isCallOfMock, switchContext } from './call-context.ts'

/** Gets a copy of the call, to read as it likes. `undefined` lets the call go on, and a rejection fails it. */
export type CallHandler = (request: Request) => Promise<Response | undefined>

interface Registration {
  readonly handle: CallHandler
  readonly takes: (origin: string) => boolean
}

/** The newest first. */
let registrations: readonly Registration[] = []
let unpatch: (() => void) | undefined

function patchClients(): () => void {
  // A patch that someone else has wrapped cannot be taken off, so it must fall silent.
  let isOn = true
  const takersOf = (origin: string): Registration[] =>
    isOn && !isCallOfMock() ? registrations.filter(({ takes }) => takes(origin)) : []
  const catcher: Catcher = {
    wants: (origin) => takersOf(origin).length > 0,
    async answer(request, signal) {
      const { origin, pathname } = new URL(request.url)
      const takers = takersOf(origin)
      for (const { handle } of takers) {
        const response = await handle(Object.defineProperty(request.clone(), 'signal', { value: signal }))
        if (response) return response
      }
      // The control API of a running server is no backend.
      if (takers.length > 0 && !isInspectorUrl(pathname)) removeMarksFrom(request.headers)
      return undefined
    },
  }
  const undos = [catchHttp(catcher), catchFetch(catcher), ...(hasXhr() ? [catchXhr(catcher)] : [])]
  switchContext(true)
  return () => {
    isOn = false
    switchContext(false)
    for (const undo of undos) undo()
  }
}

/**
 * Catches this process's calls by `fetch`, `node:http`, `node:https` and `XMLHttpRequest` from now on, and
 * returns the undo. The newest handler is asked first. Calls that a mock makes itself are not caught.
 */
export function interceptCalls(handle: CallHandler, takes: Registration['takes'] = () => true): () => void {
  const own: Registration = { handle, takes }
  unpatch ??= patchClients()
  registrations = [own, ...registrations]
  return () => {
    registrations = registrations.filter((other) => other !== own)
    if (registrations.length > 0) return
    unpatch?.()
    unpatch = undefined
  }
}
