import { parseExactly } from '../text/exact-json.ts'
import { createStore } from '../ui/store.ts'

const sandboxInUrl = (): string | undefined =>
  new URLSearchParams(location.search).get('sandbox') || undefined

/** The sandbox that the page shows and acts on. With none, it is the shared state. */
export const sandbox = createStore(sandboxInUrl())
addEventListener('popstate', () => sandbox.set(sandboxInUrl()))

/** The choice is in the URL, so that a reload does not turn the next reset on the shared state. */
export function chooseSandbox(id: string | undefined): void {
  const url = new URL(location.href)
  if (id === undefined) url.searchParams.delete('sandbox')
  else url.searchParams.set('sandbox', id)
  history.replaceState(null, '', url)
  sandbox.set(id)
}

export interface Scope {
  sandbox: string | undefined
}

export const currentScope = (): Scope => ({ sandbox: sandbox.get() })

export function apiUrl(path: string, scope = currentScope()): string {
  const id = path === 'sandboxes' ? undefined : scope.sandbox
  return `./api/${path}${id === undefined ? '' : `${path.includes('?') ? '&' : '?'}sandbox=${encodeURIComponent(id)}`}`
}

/** The server is there, but will not let this page in. */
export class AccessError extends Error {}

/** Calls the control API. Throws the server's own words when it refuses. */
export async function callApi<T>(method: string, path: string, body?: unknown, scope?: Scope): Promise<T> {
  const content = body !== undefined && {
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  }
  const response = await fetch(apiUrl(path, scope), { method, cache: 'no-store', ...content }).catch(() => {
    throw new Error('The server did not answer.')
  })
  if (response.status === 204) return undefined as T
  if (response.ok) return parseExactly(await response.text())
  const failure: { error?: string } | undefined = await response.json().catch(() => undefined)
  const message = failure?.error ?? `The server answered ${response.status}.`
  throw [401, 403].includes(response.status) ? new AccessError(message) : new Error(message)
}
