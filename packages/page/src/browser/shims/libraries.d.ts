// These are Node's own modules, rewritten for browsers. A file's name keeps a namesake apart from the built-in.

declare module 'events/events.js' {
  import { EventEmitter } from 'node:events'
  export default EventEmitter
}

declare module 'path-browserify' {
  import type { posix } from 'node:path'

  const members: Record<keyof typeof posix, unknown> & { resolve: (path: string) => string }
  export default members
}

declare module 'url/url.js' {
  export * from 'node:url'
}
