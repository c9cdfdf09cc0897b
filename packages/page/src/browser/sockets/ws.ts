// What a mock gets in a page when it imports `ws`, as most do for `WebSocket.OPEN`.
export { MockSocket as default, MockSocket as WebSocket } from './mock-socket.ts'
