// What @mockdock/vite needs in a test's own process, where every import costs each file. This is not for users.
export { CookieStore } from './base/cookie-store.ts'
export type { Call, Connection } from './node/intercept/call.ts'
export { catchCalls } from './node/intercept/caller/catch-calls.ts'
export { replace } from './node/intercept/caller/replace.ts'
