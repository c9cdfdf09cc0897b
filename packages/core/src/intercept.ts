// For calls that are caught away from their mocks. A test's process loads it, where every import costs each file.
// This is not for users.
import type * as linking from './node/intercept/link/link-app.ts'
import type * as linkServer from './node/intercept/link/link-server.ts'

export { CookieStore } from './base/cookie-store.ts'
export type { Call, Connection } from './node/intercept/call.ts'
export { catchCalls } from './node/intercept/caller/catch-calls.ts'
export { replace } from './node/intercept/caller/replace.ts'
export { CallerLink } from './node/intercept/link/caller-link.ts'
export { readLines, writeLine } from './node/intercept/link/lines.ts'
export type { LinkHandler } from './node/intercept/link/link-server.ts'
export { makeSocketFolder } from './node/intercept/link/socket-folder.ts'

/** The other end of a `CallerLink`, for where the mocks run. The code for it is loaded only now. */
export const loadLinkServer = (): Promise<typeof linkServer> => import('./node/intercept/link/link-server.ts')

/** Brings the calls of an app that the command runs to the mocks. The code for it is loaded only now. */
export const linkApp: typeof linking.linkApp = async (...given) =>
  (await import('./node/intercept/link/link-app.ts')).linkApp(...given)
