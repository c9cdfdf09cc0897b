import { createHook } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'

/** Starts to count, and returns a function that gives the timers that are set and the listeners of the process and `emitters`. */
export function startCensus() {
  // `process.getActiveResourcesInfo()` leaves out those that are unref'd.
  const timers = new Set()
  createHook({
    init: (id, type) => type === 'Timeout' && timers.add(id),
    destroy: (id) => timers.delete(id),
  }).enable()

  return async (emitters) => {
    // Until an idle connection has closed, it has a timer too.
    await sleep(7000)
    const counts = [process, ...emitters].flatMap((emitter) =>
      emitter.eventNames().map((name) => emitter.listenerCount(name)),
    )
    return { timers: timers.size, listeners: counts.reduce((sum, count) => sum + count) }
  }
}
