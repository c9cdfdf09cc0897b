/** It reads on from "a mock of shop.v1.Cart/GetCart, ". */
export const NO_PROTO = "but the proto option names no files. Set it, as in proto: './protos'."

/** Whether it came from `defineRpc`, or is a data file's `{ rpc }`. */
export function isWrittenRpc(definition: object): definition is { rpc: unknown; enabled?: unknown } {
  return 'rpc' in definition && !('url' in definition)
}
