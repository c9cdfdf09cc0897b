import type { HttpRequest } from '../../model/http.ts'

const RPC_ONLY = Symbol('rpc only')
type Marked = HttpRequest & { [RPC_ONLY]?: true }

/** Keeps a request from all but the RPC methods: other mocks, recordings, the inspector and the host. */
export function confineToRpc(request: Marked): void {
  request[RPC_ONLY] = true
}

export function isRpcOnly(request: Marked): boolean {
  return request[RPC_ONLY] === true
}
