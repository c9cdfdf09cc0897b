import { report, urlOf, type Link } from './link.ts'
import { catchNew } from './stand-in.ts'
import type * as Answerer from './xhr-answer.ts'
import { fire, startCall, type XhrCall } from './xhr-call.ts'

/** What the app has told an XMLHttpRequest. It has a `url` while a mock could answer it. */
interface OpenedXhr {
  method: string
  url: URL | false
  headers: Headers
  forcedType?: string | undefined
  call?: XhrCall
}

/** The object is the browser's own, opened as usual, so a call that no mock answers only has to be sent. */
export function catchXhr(link: Link): void {
  const native = XMLHttpRequest
  // oxlint-disable-next-line typescript/unbound-method
  const { open, send, setRequestHeader, overrideMimeType } = native.prototype
  const settings = new WeakMap<object, Partial<OpenedXhr>>()
  let hasStarted = false

  Object.assign(native.prototype, {
    open(this: XMLHttpRequest, ...args: Parameters<typeof open>) {
      const { call, forcedType } = settings.get(this) ?? {}
      const before = this.readyState
      const target = urlOf(args[1])
      let url = link.reaches(target) && target
      if (url && args.length > 2 && !args[2]) {
        report(
          `No mock can answer a synchronous XMLHttpRequest, so ${url.href} goes to the network. Make it asynchronous.`,
        )
        url = false
      }
      if (url) Object.assign(url, { username: args[3] ?? url.username, password: args[4] ?? url.password })
      call?.leave()
      // The browser never saw it leave this state.
      const isUnseen = before !== this.readyState
      settings.set(this, { method: args[0], url, headers: new Headers(), forcedType })
      open.apply(this, args)
      if (isUnseen) this.dispatchEvent(new Event('readystatechange'))
    },
    setRequestHeader(this: XMLHttpRequest, name: string, value: string) {
      setRequestHeader.call(this, name, value)
      settings.get(this)?.headers?.append(name, value)
    },
    overrideMimeType(this: XMLHttpRequest, type: string) {
      overrideMimeType.call(this, type)
      settings.set(this, { ...settings.get(this), forcedType: type })
    },
    send(this: XMLHttpRequest, given?: XMLHttpRequestBodyInit | Document | null) {
      const opened = settings.get(this) as OpenedXhr | undefined
      if (!opened?.url || opened.call) return send.call(this, given)
      let body = /^(?:GET|HEAD)$/i.test(opened.method) ? undefined : (given ?? undefined)
      if (body instanceof Document)
        body = new Blob([new XMLSerializer().serializeToString(body)], { type: 'application/xml' })
      const { method, url, headers } = opened
      const call = (opened.call = startCall(this, body !== undefined))
      const credentials = this.withCredentials ? 'include' : 'same-origin'
      const request = new Request(url.origin + url.pathname + url.search, {
        method,
        headers,
        body,
        credentials,
        signal: call.signal,
      })
      const toNetwork = (sent: unknown, type?: string | false | null): void => {
        call.signal.throwIfAborted()
        call.leave()
        if (type && !headers.has('content-type')) setRequestHeader.call(this, 'content-type', type)
        hasStarted = true
        send.call(this, sent as Blob)
      }
      fire(this, ['loadstart'])
      link
        .later<typeof Answerer>('xhr-answer')
        .then(
          ({ answerXhr }) =>
            answerXhr(link, call, url, request, body, () => settings.get(this)!.forcedType, toNetwork),
          () => toNetwork(given),
        )
        .catch(() => call.fail('error'))
    },
  })

  globalThis.XMLHttpRequest = catchNew(native, (args, kind) => {
    const xhr: XMLHttpRequest = Reflect.construct(native, args, kind)
    // The app had this event when it called `send`. Only the first listener can keep a second from it.
    xhr.addEventListener('loadstart', (event) => {
      if (hasStarted) event.stopImmediatePropagation()
      hasStarted = false
    })
    return xhr
  })
}
