import library from 'events/events.js'

export const EventEmitter: unknown = library
export const { once, defaultMaxListeners }: Record<'once' | 'defaultMaxListeners', unknown> = library
export default EventEmitter
