import { browserEntry } from '../../sources/msw/browser-entry.ts'

/** Stands in for `msw/node`, which cannot run in a page. Its server catches nothing, and only holds a list. */
export function setupServer(...handlers: unknown[]): object {
  return {
    ...browserEntry.setupWorker(...handlers),
    listen() {},
    close() {},
    boundary: (run: unknown) => run,
  }
}
