import library from 'events/events.js'

export const EventEmitter: unknown = library
export const { once, defaultMaxListeners } = library
export default EventEmitter
