import { joinBytes } from '../../base/bytes.ts'
import { charsetOf, mediaTypeOf } from '../../engine/request/body-kind.ts'

/** What is used of a DOM's `XMLHttpRequest`. */
interface Xhr extends EventTarget {
  readonly timeout: number
  readonly responseType: string
  readonly upload: EventTarget
  readonly ontimeout: (() => void) | null
}

const dom = globalThis as unknown as {
  ProgressEvent: new (type: string, progress: object) => Event
  DOMParser: new () => { parseFromString(text: string, type: string): unknown }
}

const [UNSENT, HEADERS_RECEIVED, LOADING, DONE] = [0, 2, 3, 4]

/** The object behind one of the library's proxies, which swallow some calls. Its getters run on that object. */
function unwrapped<Target>(proxy: Target): Target {
  const key = Symbol('target')
  Object.defineProperty(proxy, key, {
    get(this: Target): Target {
      return this
    },
  })
  return (proxy as Record<symbol, Target>)[key]!
}

function textOf(bytes: Uint8Array, contentType: string): string {
  try {
    return new TextDecoder(charsetOf(contentType)).decode(bytes)
  } catch {
    return new TextDecoder().decode(bytes)
  }
}

function readAs(kind: string, bytes: Uint8Array, contentType: string): unknown {
  if (kind === 'arraybuffer') return bytes.buffer
  if (kind === 'blob') return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: contentType })
  try {
    if (kind === 'json') return JSON.parse(new TextDecoder().decode(bytes))
    const type = mediaTypeOf(contentType).replace(/^(?!image\/svg).*\+xml$/, 'text/xml')
    return /html$|xml$/.test(type)
      ? new dom.DOMParser().parseFromString(textOf(bytes, contentType), type)
      : null
  } catch {
    return null
  }
}

/**
 * Takes a caught XHR through its states and events. The library would make a `Blob` of the body's text, know no
 * timeout or abort, and never end a response that is cut off.
 */
export class XhrAnswer {
  readonly #xhr: Xhr
  readonly #ended = new AbortController()
  // The DOM's globals may be gone by the time that a call ends.
  readonly #Event = dom.ProgressEvent
  readonly #timer: NodeJS.Timeout | undefined

  constructor(caught: unknown) {
    const xhr = (this.#xhr = unwrapped(caught as Xhr))
    this.#timer = xhr.timeout > 0 ? setTimeout(() => this.#fail('timeout'), xhr.timeout) : undefined
    // The library has added the handler as a listener too, so it would run twice.
    if (xhr.ontimeout) xhr.removeEventListener('timeout', xhr.ontimeout)
    this.#show({
      abort: () => {
        this.#fail('abort')
        this.#show({ readyState: UNSENT })
      },
    })
  }

  /**
   * Settles only if `ask` gives no response, since the library sends the call out once its listener has settled.
   * `ask` gets a signal that tells when no more of the answer is wanted.
   */
  async from(request: Request, ask: (signal: AbortSignal) => Promise<Response | undefined>): Promise<void> {
    try {
      const [sent, response] = await Promise.all([request.clone().arrayBuffer(), ask(this.#ended.signal)])
      this.#ended.signal.throwIfAborted()
      if (!response) return this.#leave()
      await this.#receive(response, request.url, sent.byteLength)
    } catch {
      this.#fail('error')
    }
    return new Promise(() => {})
  }

  #leave(): void {
    clearTimeout(this.#timer)
    Reflect.deleteProperty(this.#xhr, 'abort')
  }

  async #receive(response: Response, url: string, sentSize: number): Promise<void> {
    const { signal } = this.#ended
    const { status, statusText, headers } = response
    this.#fire(this.#xhr, ['loadstart'])
    if (sentSize > 0)
      this.#fire(
        unwrapped(this.#xhr.upload),
        ['loadstart', 'progress', 'load', 'loadend'],
        sentSize,
        sentSize,
      )
    const chunks: Uint8Array[] = []
    const type = headers.get('content-type') ?? ''
    const { responseType } = this.#xhr
    let isWhole = false
    let whole: unknown
    const text = (): string => textOf(joinBytes(chunks), type)
    const parsed = (): unknown => (isWhole ? (whole ??= readAs(responseType, joinBytes(chunks), type)) : null)
    this.#enter(HEADERS_RECEIVED, {
      status,
      statusText,
      responseURL: response.url || url,
      getResponseHeader: (name: string) => headers.get(name),
      getAllResponseHeaders: () => [...headers].map((pair) => `${pair.join(': ')}\r\n`).join(''),
      get response() {
        return /^(?:text)?$/.test(responseType) ? text() : parsed()
      },
      get responseText() {
        return text()
      },
      get responseXML() {
        return /^(?:document)?$/.test(responseType) ? parsed() : null
      },
    })

    const total = Number(headers.get('content-length'))
    const reader = (response.body as ReadableStream<Uint8Array> | null)?.getReader()
    let loaded = 0
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      signal.throwIfAborted()
      chunks.push(chunk)
      this.#enter(LOADING)
      signal.throwIfAborted()
      this.#fire(this.#xhr, ['progress'], (loaded += chunk.length), total)
    }
    signal.throwIfAborted()
    isWhole = true
    this.#end()
    this.#enter(DONE)
    this.#fire(this.#xhr, ['load', 'loadend'], loaded, total)
  }

  #fail(type: 'abort' | 'error' | 'timeout'): void {
    if (this.#ended.signal.aborted) return
    this.#end()
    this.#enter(DONE, { status: 0, statusText: '', response: null, responseText: '' })
    this.#fire(this.#xhr, [type, 'loadend'])
  }

  #end(): void {
    clearTimeout(this.#timer)
    this.#ended.abort()
  }

  #show(members: object): void {
    Object.defineProperties(this.#xhr, Object.getOwnPropertyDescriptors(members))
  }

  #enter(readyState: number, members = {}): void {
    this.#show(members)
    this.#show({ readyState })
    this.#fire(this.#xhr, ['readystatechange'])
  }

  #fire(target: EventTarget, types: string[], loaded = 0, total = 0): void {
    for (const type of types)
      target.dispatchEvent(new this.#Event(type, { loaded, total, lengthComputable: total > 0 }))
  }
}
