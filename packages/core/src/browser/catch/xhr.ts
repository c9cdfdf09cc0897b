import { report, urlOf, type Link } from './link.ts'
import { catchNew, standIns } from './stand-in.ts'
import { runXhr, type Opened } from './xhr-run.ts'

/** The object is the browser's own, opened as usual, so a call that no mock answers only has to be sent. */
export function catchXhr(link: Link): void {
  const { prototype } = XMLHttpRequest
  // oxlint-disable-next-line typescript/unbound-method
  const { open, send, setRequestHeader, overrideMimeType } = prototype
  const opened = new WeakMap<object, Opened | undefined>()
  const types = new WeakMap<object, string>()
  let isStarted = false

  Object.assign(prototype, {
    open(this: XMLHttpRequest, ...args: Parameters<typeof open>) {
      const url = urlOf(args[1])
      const isMocked = link.reaches(url)
      const isSync = args.length > 2 && !args[2]
      const wasPastOpened = standIns.get(this)?.leave() > 1
      if (isMocked && isSync)
        report(
          `No mock can answer a synchronous XMLHttpRequest, so ${url.href} goes to the network. Make it asynchronous.`,
        )
      opened.set(this, isMocked && !isSync ? { method: args[0], url, headers: new Headers() } : undefined)
      open.apply(this, args)
      // To the browser it was never sent, so it sees no change.
      if (wasPastOpened) this.dispatchEvent(new Event('readystatechange'))
    },
    setRequestHeader(this: XMLHttpRequest, name: string, value: string) {
      setRequestHeader.call(this, name, value)
      opened.get(this)?.headers.append(name, value)
    },
    overrideMimeType(this: XMLHttpRequest, type: string) {
      overrideMimeType.call(this, type)
      types.set(this, type)
    },
    send(this: XMLHttpRequest, body?: XMLHttpRequestBodyInit | Document | null) {
      const call = opened.get(this)
      if (!call) return send.call(this, body)
      opened.delete(this)
      runXhr(link, this, call, body, {
        forcedType: () => types.get(this),
        toNetwork: (bytes, type) => {
          if (type) setRequestHeader.call(this, 'content-type', type)
          isStarted = true
          try {
            send.call(this, bytes ?? body)
          } finally {
            isStarted = false
          }
        },
      })
    },
  })

  const native = XMLHttpRequest
  globalThis.XMLHttpRequest = catchNew(native, (args, kind) => {
    const xhr: XMLHttpRequest = Reflect.construct(native, args, kind)
    // The app had this event when it called `send`. Only the first listener can keep a second from it.
    xhr.addEventListener('loadstart', (event) => {
      if (isStarted) event.stopImmediatePropagation()
      isStarted = false
    })
    return xhr
  })
}
