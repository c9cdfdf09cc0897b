import EventEmitter from 'events/events.js'

export type Listener = (...args: any[]) => unknown

/** Node's emitter, without the warning about many listeners that would fill a visitor's console. */
export class Emitter extends EventEmitter {
  constructor() {
    super()
    this.setMaxListeners(0)
  }
}
