/** The server is there, but will not let this page in. */
export class AccessError extends Error {}

/** Calls the control API. Throws the server's own words when it refuses. */
export async function callApi<T>(method: string, path: string, body?: unknown): Promise<T> {
  const content = body !== undefined && {
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  }
  const response = await fetch(`./api/${path}`, { method, cache: 'no-store', ...content }).catch(() => {
    throw new Error('The server did not answer.')
  })
  if (response.status === 204) return undefined as T
  if (response.ok) return response.json()
  const failure: { error?: string } | undefined = await response.json().catch(() => undefined)
  const message = failure?.error ?? `The server answered ${response.status}.`
  throw [401, 403].includes(response.status) ? new AccessError(message) : new Error(message)
}
