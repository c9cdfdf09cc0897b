export * from './server/helpers.ts'
export { createMockServer, type MockServer } from './mock-server.ts'
