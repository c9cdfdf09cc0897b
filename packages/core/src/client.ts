import type { MockInfo, MockOverride, RequestInfo, SceneInfo } from './inspect/api-types.ts'

export type { MockInfo, MockOverride, NearMiss, RequestInfo, SceneInfo } from './inspect/api-types.ts'

export interface MockClientOptions {
  /** The built service's `MOCK_ADMIN_TOKEN`. Default: none. */
  token?: string
}

export interface RequestFilter {
  method?: string
  /** A path, or a pattern such as `/api/users/:id`. */
  path?: string
}

/** Each method rejects with the server's message when it refuses. */
export interface MockClient {
  mocks(): Promise<MockInfo[]>
  /** Replaces any earlier override of this mock. */
  override(id: string, override: MockOverride): Promise<MockInfo>
  clearOverride(id: string): Promise<MockInfo>
  /** Oldest first. */
  requests(filter?: RequestFilter): Promise<RequestInfo[]>
  clearRequests(): Promise<void>
  scenes(): Promise<SceneInfo>
  setScenes(active: readonly string[]): Promise<SceneInfo>
  /** Returns state, sequences, caches, overrides, scenes and the journal to how they started. */
  reset(): Promise<void>
}

/** A client for the control API of the server at `baseUrl`, such as `http://localhost:5173`. */
export function createMockClient(baseUrl: string | URL, { token }: MockClientOptions = {}): MockClient {
  async function call<Result>(method: string, route: string, body?: object): Promise<Result> {
    const url = new URL(`/__mock/api/${route}`, baseUrl)
    const response = await fetch(url, {
      method,
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      ...(body && { body: JSON.stringify(body) }),
    })
    const result: unknown = await response.json().catch(() => undefined)
    if (response.ok && result !== undefined) return result as Result
    const reason =
      (result as { error?: string } | undefined)?.error ?? 'Is Mockdock running there, with its inspector on?'
    throw new Error(`[mockdock] ${method} ${url.href} gave ${response.status}: ${reason}`)
  }
  const overrideRoute = (id: string): string => `mocks/${encodeURIComponent(id)}/override`

  return {
    mocks: () => call('GET', 'mocks'),
    override: (id, override) => call('PUT', overrideRoute(id), override),
    clearOverride: (id) => call('DELETE', overrideRoute(id)),
    requests: ({ method = '', path = '' } = {}) =>
      call('GET', `requests?${new URLSearchParams({ method, path }).toString()}`),
    clearRequests: () => call('DELETE', 'requests').then(() => {}),
    scenes: () => call('GET', 'scenes'),
    setScenes: (active) => call('PUT', 'scenes', { active }),
    reset: () => call('POST', 'reset').then(() => {}),
  }
}
