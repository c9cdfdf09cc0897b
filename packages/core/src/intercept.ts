// What @mockdock/vite needs in a test's own process, where every import costs each file. This is not for users.
export { interceptCalls } from './node/intercept/intercept-calls.ts'
