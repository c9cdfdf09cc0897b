import { AsyncLocalStorage } from 'node:async_hooks'
import { ReadableStream } from 'node:stream/web'
import { catchCalls, CookieStore, type Call } from '@mockdock/core/intercept'
import { fetchControl } from '../../control.ts'
import type { Link } from '../link.ts'
import type { Caller, Runtime } from '../runtime.ts'
import type { TestSandbox } from '../test-sandbox.ts'
import { TestCookies } from '../test-cookies.ts'
import { domJar } from './dom-jar.ts'
import { OMIT_HEADER, patchFetch, patchRequest, watchSyncXhr } from './page-globals.ts'
import { keepClientsRunning } from './real-immediates.ts'
import { ThreadLink } from './thread-link.ts'

const page = globalThis as { location?: { origin?: string } }

function callOf(origin: string, { sandbox, mayPass }: Caller, cookies: TestCookies): Call {
  let url = origin
  let hasCookies = true
  let isDecided = false
  sandbox.callStarted()
  return {
    describe(head) {
      const path = head.split(' ', 2)[1] ?? '/'
      url = path.startsWith('/') ? origin + path : origin
      hasCookies = !head.includes(`\r\n${OMIT_HEADER}:`)
      const sent = hasCookies ? cookies.headerFor(url) : undefined
      return {
        origin,
        sandbox: sandbox.id,
        mustBeMocked: !mayPass,
        cookies: sent,
        page: page.location?.origin,
      }
    },
    onResponse(head) {
      if (!isDecided) sandbox.callDecided()
      isDecided = true
      if (!hasCookies || sandbox.isClosed) return
      for (const [, line] of head.matchAll(/\r\nset-cookie: *(.*)/gi))
        cookies.store(line!, url, 'happyDOM' in globalThis)
    },
    isAbandoned: () => sandbox.isClosed,
  }
}

function refuseSync(url: unknown, caller: Caller | undefined): void {
  if (!caller || caller.mayPass) return
  const error = new TypeError(
    `[mockdock] No mock can answer a synchronous XMLHttpRequest. Call ${String(url)} asynchronously.`,
  )
  caller.sandbox.failures.push(error)
  throw error
}

function start(hostPath: string, callerNow: () => Caller | undefined): Link {
  /** Those that have made a call, until they are dropped. */
  const callers = new Map<string, { sandbox: TestSandbox; cookies: TestCookies }>()
  const thread = new ThreadLink(hostPath, ({ sandbox, message }) =>
    callers.get(sandbox)?.sandbox.callDecided(new TypeError(message)),
  )
  // The vm pools leave it out of jsdom's globals.
  globalThis.ReadableStream ??= ReadableStream as typeof globalThis.ReadableStream
  const undos = [
    keepClientsRunning(),
    patchRequest(),
    patchFetch(callerNow),
    watchSyncXhr((url) => refuseSync(url, callerNow())),
    catchCalls({
      takes: () => true,
      callTo(origin) {
        const caller = callerNow()
        if (!caller) return undefined
        const { sandbox } = caller
        if (!callers.has(sandbox.id))
          callers.set(sandbox.id, { sandbox, cookies: new TestCookies(domJar() ?? new CookieStore()) })
        return callOf(origin, caller, callers.get(sandbox.id)!.cookies)
      },
      open: (connection) => thread.open(connection),
    }),
  ]
  return {
    ready: () => thread.ready.then(() => {}),
    control: async (url, init) => fetchControl((await thread.ready).path, url, init),
    enter: () => callers.forEach(({ cookies }) => cookies.clear()),
    drop(sandbox) {
      callers.get(sandbox)?.cookies.clear()
      callers.delete(sandbox)
      return thread.ready.then(
        ({ link }) => link.send(sandbox),
        () => {},
      )
    },
    close() {
      for (const undo of undos) undo()
      thread.close()
    },
  }
}

export function nodeRuntime(hostPath: string): Runtime {
  return { start: (callerNow) => start(hostPath, callerNow), createScope: () => new AsyncLocalStorage() }
}
