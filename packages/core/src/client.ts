import { plainCollection } from './base/json/collections.ts'
import type {
  AddedGraphqlMock,
  AddedMock,
  AddedRpcMock,
  MockInfo,
  MockOverride,
  NetworkInfo,
  RequestInfo,
  SandboxInfo,
  SceneInfo,
} from './model/api-types.ts'

export type {
  AddedGraphqlMock,
  AddedMock,
  AddedRpcMock,
  MockInfo,
  MockOverride,
  NearMiss,
  NetworkInfo,
  RequestInfo,
  SandboxInfo,
  SceneInfo,
} from './model/api-types.ts'

export interface MockClientOptions {
  /** The built service's `MOCK_ADMIN_TOKEN`. Default: none. */
  token?: string
  /** The sandbox that every call acts on. Default: the state that requests with no sandbox share. */
  sandbox?: string
  /** Default: the global `fetch`. Give `createMockServer().fetch` to reach a server that has no port. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

export interface RequestFilter {
  method?: string
  /** A path, or a pattern such as `/api/users/:id`. */
  path?: string
}

/** Picks out one mock. */
export interface MockSelector {
  /** As written in the mock, such as `/api/users/:id`. */
  url: string
  /** Default: any. */
  method?: string
  /** Default: a mock with no scene. */
  scene?: string
  /** The mock's `name`. Default: any. */
  name?: string
  /** The operation that it answers, where several share the url. Default: any. */
  operation?: string
}

type Addable = AddedMock | AddedRpcMock | AddedGraphqlMock

/** Each method rejects with the server's message when it refuses. */
export interface MockClient {
  mocks(): Promise<MockInfo[]>
  /** Adds mocks of plain data. Until a reset, they win over the files' and over those added before. */
  use(mocks: Addable | readonly Addable[]): Promise<MockInfo[]>
  /** Takes an id or a selector, and replaces any earlier override of that mock. */
  override(mock: string | MockSelector, override: MockOverride): Promise<MockInfo>
  clearOverride(mock: string | MockSelector): Promise<MockInfo>
  /** Oldest first. */
  requests(filter?: RequestFilter): Promise<RequestInfo[]>
  clearRequests(): Promise<void>
  scenes(): Promise<SceneInfo>
  setScenes(active: readonly string[]): Promise<SceneInfo>
  /** Adds a delay or a share of failures to every mock, until a reset. */
  setNetwork(network: Partial<NetworkInfo>): Promise<NetworkInfo>
  /** Sends text, or a value as JSON, to the clients of a WebSocket mock. Gives their number. */
  send(mock: string | MockSelector, data: unknown): Promise<number>
  /** Returns state, sequences, caches, overrides, scenes, the network and the journal to how they started, and removes added mocks. */
  reset(): Promise<void>
  sandboxes(): Promise<SandboxInfo[]>
  /** Drops a sandbox, with its timers and sockets. */
  dropSandbox(id: string): Promise<void>
}

/** JSON would drop or empty these without a word, and the mock would then answer something else. */
function refuseCode(this: Record<string, unknown>, key: string, converted: unknown): unknown {
  const value = this[key]
  const kind = typeof value === 'function' ? 'Function' : Object.prototype.toString.call(value).slice(8, -1)
  if (
    !/^(?:Function|Symbol|BigInt|RegExp|Map|Set|Promise|Blob|File|Headers|.*ArrayBuffer|.+\dArray)$/.test(
      kind,
    )
  )
    return converted
  throw new TypeError(
    `[mockdock] use() takes only JSON, but ${key ? `"${key}"` : 'the mock'} is a ${kind}. Put this mock in a mock file, with a scene.`,
  )
}

function selects({ url, method, scene, name, operation }: MockSelector, mock: MockInfo): boolean {
  return (
    mock.url === url &&
    (method === undefined || mock.method.some((own) => own === '*' || own === method.toUpperCase())) &&
    (scene === undefined ? mock.scene.length === 0 : mock.scene.includes(scene)) &&
    (operation === undefined || mock.operation === operation) &&
    (name === undefined || mock.name === name)
  )
}

/** A client for the control API of the server at `baseUrl`, such as `http://localhost:5173`. */
export function createMockClient(baseUrl: string | URL, options: MockClientOptions = {}): MockClient {
  const { token, sandbox } = options

  async function call<Result>(method: string, route: string, body?: object): Promise<Result> {
    const url = new URL(`/__mock/api/${route}`, baseUrl)
    const response = await (options.fetch ?? fetch)(url.href, {
      method,
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
        ...(sandbox !== undefined && { 'X-Mock-Sandbox': sandbox }),
      },
      ...(body && { body: JSON.stringify(body, (_, value) => plainCollection(value)) }),
    }).catch((cause: unknown) => {
      throw new Error(`[mockdock] ${method} ${url.href} got no answer. Is the server running?`, { cause })
    })
    const result: unknown = await response.json().catch(() => undefined)
    if (response.ok && result !== undefined) return result as Result
    const reason =
      (result as { error?: string } | undefined)?.error ?? 'Is Mockdock running there, with its inspector on?'
    throw new Error(`[mockdock] ${method} ${url.href} gave ${response.status}: ${reason}`)
  }

  async function routeOf(mock: string | MockSelector): Promise<string> {
    if (typeof mock === 'string') return `mocks/${encodeURIComponent(mock)}`
    const found = (await call<MockInfo[]>('GET', 'mocks')).filter((each) => selects(mock, each))
    if (found.length === 1) return routeOf(found[0]!.id)
    const remedy =
      found.length > 0 ? 'Add a method or a name, or pass an id.' : 'Give the url as the mock writes it.'
    throw new Error(`[mockdock] ${JSON.stringify(mock)} fits ${found.length} mocks, not one. ${remedy}`)
  }

  return {
    mocks: () => call('GET', 'mocks'),
    use: async (mocks) => {
      JSON.stringify(mocks, refuseCode)
      return call('POST', 'mocks', mocks)
    },
    override: async (mock, override) => call('PUT', `${await routeOf(mock)}/override`, override),
    clearOverride: async (mock) => call('DELETE', `${await routeOf(mock)}/override`),
    requests: ({ method = '', path = '' } = {}) =>
      call('GET', `requests?${new URLSearchParams({ method, path }).toString()}`),
    clearRequests: () => call('DELETE', 'requests').then(() => {}),
    scenes: () => call('GET', 'scenes'),
    setScenes: (active) => call('PUT', 'scenes', { active }),
    setNetwork: (network) => call('PUT', 'network', network),
    async send(mock, data) {
      // An HTTP mock may share the url.
      const route = await routeOf(typeof mock === 'string' ? mock : { method: 'WS', ...mock })
      return (await call<{ clients: number }>('POST', `${route}/send`, { data })).clients
    },
    reset: () => call('POST', 'reset').then(() => {}),
    sandboxes: () => call('GET', 'sandboxes'),
    dropSandbox: (id) => call('DELETE', `sandboxes/${encodeURIComponent(id)}`).then(() => {}),
  }
}
