import { isRecord } from '../../base/field-rules.ts'
import { isHandler } from './handler.ts'
import { serverLink, type SocketHandlerClass } from './sockets/server-link.ts'

// What files that were written for a browser get when they import MSW on a server.

const HANDLER_ENTRIES = /^msw(?:\/(?:core\/)?(?:http|graphql|sse|ws))?$/
const HANDLER_MAKERS = ['http', 'graphql', 'sse']

const stacks = new WeakMap<object, Error>()

/** Where a handler was made. Its own `callFrame` points into MSW in version 3, and in a bundle. */
export function stackOf(handler: object): Error | undefined {
  return stacks.get(handler)
}

/** `sse()` insists on an `EventSource` that it never uses. One that stayed would mislead other code. */
function withEventSource<Result>(make: () => Result): Result {
  if ('EventSource' in globalThis) return make()
  Object.assign(globalThis, { EventSource: EventTarget })
  try {
    return make()
  } finally {
    Reflect.deleteProperty(globalThis, 'EventSource')
  }
}

/** MSW formats a stack for each handler, which nothing here reads, and each sandbox would pay for. */
function withoutFrames(make: () => unknown): unknown {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    return make()
  } catch (error) {
    Error.stackTraceLimit = stackTraceLimit
    if (error instanceof Error) Error.captureStackTrace(error)
    throw error
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

function traced(maker: object, needsEventSource = false): object {
  return new Proxy(maker, {
    get(target, name): unknown {
      const member: unknown = Reflect.get(target, name)
      return typeof member === 'function' && isRecord(target) ? traced(member) : member
    },
    apply(target, self, args): unknown {
      const make = (): unknown => withoutFrames(() => Reflect.apply(target as () => unknown, self, args))
      const made = needsEventSource ? withEventSource(make) : make()
      // A `link` gives more makers.
      if (!isHandler(made)) return isRecord(made) ? traced(made) : made
      stacks.set(made as object, new Error())
      return made
    },
  })
}

/** A page resolves the path in `HttpResponse.redirect('/login')`. Node refuses it, so the client is left to. */
function withRelativeRedirects(responseClass: typeof Response): typeof Response {
  const redirect: typeof Response.redirect = (url, status) => {
    if (URL.canParse(url.toString())) return responseClass.redirect(url, status)
    // This checks the status.
    const checked = responseClass.redirect('http://localhost', status)
    const location = url.toString().replace(/[^!-~]+/g, encodeURI)
    return new responseClass(null, { status: checked.status, headers: { location } })
  }
  return new Proxy(responseClass, {
    get: (target, name): unknown => (name === 'redirect' ? redirect : Reflect.get(target, name)),
  })
}

/** MSW's exports, made to work on a server and to note where each handler is written. Nothing for another package. */
export function withTracedHandlers(specifier: string, exports: unknown): object | undefined {
  if (!HANDLER_ENTRIES.test(specifier) || !isRecord(exports)) return undefined
  const members = Object.getOwnPropertyDescriptors(exports)
  for (const name of HANDLER_MAKERS) {
    if (exports[name]) members[name] = { value: traced(exports[name], name === 'sse'), enumerable: true }
  }
  const Base = exports.WebSocketHandler as SocketHandlerClass | undefined
  if (isRecord(exports.ws) && Base && 'run' in Base.prototype)
    members.ws = { value: traced({ ...exports.ws, link: serverLink(Base) }), enumerable: true }
  if (exports.HttpResponse)
    members.HttpResponse = {
      value: withRelativeRedirects(exports.HttpResponse as typeof Response),
      enumerable: true,
    }
  return Object.defineProperties({}, members)
}

/** msw 3 calls it for every request, and Node 20 lacks it. */
export function provideWithResolvers(): void {
  if ('withResolvers' in Promise) return
  function withResolvers(this: PromiseConstructor): object {
    let settlers: object | undefined
    const promise = new this((resolve, reject) => (settlers = { resolve, reject }))
    return { promise, ...settlers }
  }
  Object.defineProperty(Promise, 'withResolvers', {
    value: withResolvers,
    writable: true,
    configurable: true,
  })
}
