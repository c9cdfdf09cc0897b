/** As the third argument of `new WebSocket`, it has the connection pass the mocks. Both scripts of a page know it. */
export const UNMOCKED = Symbol.for('mockdock.unmocked')

export function openRealSocket(url: string, protocols: string[]): WebSocket {
  return Reflect.construct(WebSocket, [url, protocols, UNMOCKED]) as WebSocket
}
