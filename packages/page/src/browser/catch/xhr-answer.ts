import type { Link } from './link.ts'
import { sendAs } from './url-credentials.ts'
import { xhrBody } from './xhr-body.ts'
import { fire, type XhrCall } from './xhr-call.ts'

function refuse(name: string): never {
  throw new DOMException(`This responseType has no ${name}.`, 'InvalidStateError')
}

function membersOf(
  xhr: XMLHttpRequest,
  response: Response,
  opened: URL,
  chunks: Uint8Array[],
  forcedType: () => string | undefined,
): object {
  const { status, statusText, url, headers } = response
  const { readText, readAs } = xhrBody(chunks, headers.get('content-type') ?? 'text/xml', forcedType)
  let whole: unknown
  const readWhole = (): unknown => (xhr.readyState === xhr.DONE ? (whole ??= readAs(xhr.responseType)) : null)
  const isText = (): boolean => /^(?:text)?$/.test(xhr.responseType)
  return {
    status,
    statusText,
    responseURL: response.redirected ? url : opened.href.split('#')[0],
    get response() {
      return isText() ? readText() : readWhole()
    },
    get responseText() {
      return isText() ? readText() : refuse('responseText')
    },
    get responseXML() {
      return /^(?:document)?$/.test(xhr.responseType) ? readWhole() : refuse('responseXML')
    },
    getResponseHeader: (name: string) =>
      [...headers].find(([each]) => each === name.toLowerCase())?.[1] ?? null,
    getAllResponseHeaders: () => [...headers].map((pair) => `${pair.join(': ')}\r\n`).join(''),
  }
}

/** Gives a mock's response to an XMLHttpRequest, with the standard's states and events. */
async function receive(
  call: XhrCall,
  response: Response,
  opened: URL,
  sent: BlobPart | undefined,
  forcedType: () => string | undefined,
): Promise<void> {
  const { xhr, signal } = call
  signal.throwIfAborted()
  if (call.isUploading) {
    const { size } = new Blob([sent!])
    call.isUploading = false
    fire(xhr.upload, ['loadstart'], 0, size)
    if (size) fire(xhr.upload, ['progress', 'load', 'loadend'], size, size)
    signal.throwIfAborted()
  }
  const chunks: Uint8Array[] = []
  const members = membersOf(xhr, response, opened, chunks, forcedType)
  call.show(members)
  call.enter(xhr.HEADERS_RECEIVED)
  const total = Number(response.headers.get('content-length'))
  const reader = response.body?.getReader()
  let loaded = 0
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    signal.throwIfAborted()
    chunks.push(chunk)
    call.enter(xhr.LOADING)
    signal.throwIfAborted()
    fire(xhr, ['progress'], (loaded += chunk.length), total)
  }
  signal.throwIfAborted()
  call.enter(xhr.DONE)
  if (xhr.readyState === xhr.DONE) fire(xhr, ['load', 'loadend'], loaded, loaded && total)
}

/** Asks the mocks, and else hands the body to `toNetwork` as it was when the app sent it. */
export async function answerXhr(
  link: Link,
  call: XhrCall,
  url: URL,
  request: Request,
  body: XMLHttpRequestBodyInit | undefined,
  forcedType: () => string | undefined,
  toNetwork: (body: unknown, type: string | false | null) => void,
): Promise<void> {
  // The app may have changed a form or a buffer since.
  const mayChange = typeof body === 'object' && !(body instanceof Blob)
  const sent = mayChange ? await request.clone().arrayBuffer() : body
  const response = await sendAs(url, link, request, body)
  if (response) return receive(call, response, url, sent, forcedType)
  toNetwork(sent, mayChange && request.headers.get('content-type'))
}
