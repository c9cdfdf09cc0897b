import { showExchange } from './feedback.ts'

let scene: string | undefined

/** Picks the scene for later requests from this tab. An empty name means none, and no name leaves it to the server. */
export function setScene(name: string | undefined): void {
  scene = name
}

interface Call {
  body?: FormData | object
  signal?: AbortSignal
}

/** Calls the JSON API for a panel. Throws the API's own message when the status is not 2xx. */
export async function fetchApi(
  panel: HTMLElement,
  method: string,
  url: string,
  call: Call = {},
): Promise<Response> {
  const headers = new Headers(scene === undefined ? {} : { 'X-Mock-Scene': scene })
  const init: RequestInit = { method, headers, signal: call.signal }
  if (call.body instanceof FormData) {
    init.body = call.body
  } else if (call.body) {
    headers.set('Content-Type', 'application/json')
    init.body = JSON.stringify(call.body)
  }

  const response = await fetch(url, init)
  const mock = decodeURIComponent(response.headers.get('X-Mock-Name') ?? '')
  showExchange(panel, { ok: response.ok, status: String(response.status), request: `${method} ${url}`, mock })
  if (response.ok) return response

  const failure = await response.json().catch(() => undefined)
  throw new Error(failure?.message ?? failure?.error ?? `The server answered ${response.status}.`)
}

export async function callApi<T>(...request: Parameters<typeof fetchApi>): Promise<T> {
  return (await fetchApi(...request)).json()
}
