import library from 'events/events.js'

export const EventEmitter: unknown = library
export const { once, defaultMaxListeners } = library as Record<'once' | 'defaultMaxListeners', unknown>
export default EventEmitter
