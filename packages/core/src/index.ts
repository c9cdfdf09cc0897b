export * from './define/helpers.ts'
export { createMockServer, type MockServer } from './mock-server.ts'
