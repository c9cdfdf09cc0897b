import type { Link } from './link.ts'
import { standIns } from './stand-in.ts'
import { xhrBody } from './xhr-body.ts'

export interface Opened {
  method: string
  url: URL
  headers: Headers
}

interface Browser {
  forcedType(): string | undefined
  /** With bytes, and their type, in place of a body that the app may have changed since. */
  toNetwork(bytes?: ArrayBuffer, type?: string | null): void
}

const [UNSENT, OPENED, HEADERS_RECEIVED, LOADING, DONE] = [0, 1, 2, 3, 4]

function refuse(): never {
  throw new DOMException("The object's state must be OPENED.", 'InvalidStateError')
}

/** Takes an XMLHttpRequest from `send` to its end, with the standard's states and events. */
export function runXhr(
  link: Link,
  xhr: XMLHttpRequest,
  opened: Opened,
  given: unknown,
  browser: Browser,
): void {
  const { method, url, headers } = opened
  const control = new AbortController()
  const { signal } = control
  const isDocument = given instanceof Document
  let body = /^(?:GET|HEAD)$/i.test(method) ? null : (given as BodyInit | null | undefined)
  if (isDocument && body)
    body = new Blob([new XMLSerializer().serializeToString(given)], { type: 'application/xml' })
  const credentials = xhr.withCredentials ? 'include' : 'same-origin'
  const request = new Request(url, { method, headers, body, credentials, signal })
  const chunks: Uint8Array[] = []
  const { readText, readAs } = xhrBody(
    chunks,
    () => browser.forcedType() ?? response?.headers.get('content-type') ?? 'text/xml',
  )
  let response: Response | undefined
  let whole: unknown
  let timer: ReturnType<typeof setTimeout> | undefined
  let isUploading = body != null

  const readWhole = (): unknown =>
    response && standIn.readyState === DONE ? (whole ??= readAs(xhr.responseType)) : null
  const isText = (): boolean => /^(?:text)?$/.test(xhr.responseType)
  const standIn = {
    readyState: OPENED,
    status: 0,
    statusText: '',
    responseURL: '',
    get response() {
      return isText() ? standIn.responseText : readWhole()
    },
    get responseText() {
      return isText() ? (response ? readText() : '') : refuse()
    },
    get responseXML() {
      return /^(?:document)?$/.test(xhr.responseType) ? readWhole() : refuse()
    },
    getResponseHeader: (name: string) => response?.headers.get(name) ?? null,
    getAllResponseHeaders: () =>
      [...(response?.headers ?? [])].map((pair) => `${pair.join(': ')}\r\n`).join(''),
    send: refuse,
    setRequestHeader: refuse,
    abort() {
      fail('abort')
      show()
      standIn.readyState = UNSENT
    },
    /** Gives the object back to the browser, and tells the state that it had. */
    leave(): number {
      stop()
      standIns.delete(xhr)
      return standIn.readyState === UNSENT ? DONE : standIn.readyState
    },
  }

  function show(shown?: Response): void {
    response = shown
    standIn.status = shown?.status ?? 0
    standIn.statusText = shown?.statusText ?? ''
    standIn.responseURL = shown?.url ?? ''
  }
  function stop(): void {
    clearTimeout(timer)
    control.abort()
  }
  function fire(target: EventTarget, types: string[], loaded = 0, total = 0): void {
    for (const type of types)
      target.dispatchEvent(new ProgressEvent(type, { loaded, total, lengthComputable: total > 0 }))
  }
  function enter(state: number): void {
    standIn.readyState = state
    xhr.dispatchEvent(new Event('readystatechange'))
  }
  function fail(type: string): void {
    if (signal.aborted || standIn.readyState === DONE) return
    stop()
    show()
    enter(DONE)
    if (isUploading) fire(xhr.upload, ['loadstart', type, 'loadend'])
    fire(xhr, [type, 'loadend'])
  }
  /** Any listener may have aborted the call, or opened the next. */
  async function receive(): Promise<void> {
    const isFixed = !isUploading || isDocument || typeof body === 'string' || body instanceof Blob
    const bytes = isFixed ? undefined : await request.clone().arrayBuffer()
    const answer = await link.send(request, body)
    signal.throwIfAborted()
    if (!answer) {
      standIn.leave()
      return browser.toNetwork(
        bytes,
        bytes && !headers.has('content-type') ? request.headers.get('content-type') : null,
      )
    }
    if (isUploading) {
      const size = bytes?.byteLength ?? new Blob([body as BlobPart]).size
      isUploading = false
      fire(xhr.upload, ['loadstart'], 0, size)
      if (size) fire(xhr.upload, ['progress', 'load', 'loadend'], size, size)
      signal.throwIfAborted()
    }
    show(answer)
    enter(HEADERS_RECEIVED)
    const total = Number(answer.headers.get('content-length'))
    const reader = answer.body?.getReader()
    let loaded = 0
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      signal.throwIfAborted()
      chunks.push(chunk)
      enter(LOADING)
      signal.throwIfAborted()
      fire(xhr, ['progress'], (loaded += chunk.length), total)
    }
    signal.throwIfAborted()
    clearTimeout(timer)
    enter(DONE)
    if (!signal.aborted && response) fire(xhr, ['load', 'loadend'], loaded, loaded && total)
  }

  standIns.set(xhr, standIn)
  fire(xhr, ['loadstart'])
  // The timeout may still be set after `send`.
  queueMicrotask(() => {
    if (xhr.timeout && !signal.aborted) timer = setTimeout(() => fail('timeout'), xhr.timeout)
  })
  receive().catch(() => fail('error'))
}
