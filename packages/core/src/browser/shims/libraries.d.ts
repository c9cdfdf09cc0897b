// These are Node's own modules, rewritten for browsers. A file's name keeps each apart from the built-in.

declare module 'events/events.js' {
  const EventEmitter: Record<'once' | 'defaultMaxListeners', unknown>
  export default EventEmitter
}

declare module 'url/url.js' {
  export * from 'node:url'
}
