import { exportedValues } from '../../sources/code/exported-mocks.ts'
import type { Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import { exportedHandlers } from './exported-handlers.ts'
import { isHandler } from './handler.ts'
import { mswMocks } from './msw-mocks.ts'

export { withTracedHandlers as adaptPackage } from './server-side.ts'
export { standIn } from './stand-ins.ts'

export function createRuntime({ states, platform, hasPages, intercepted }: RuntimeContext<unknown>): Runtime {
  return {
    expand(definitions, { name, exports, order, report }) {
      const handlers = exportedHandlers(exportedValues(exports, order))
      if (handlers.length === 0) return undefined
      const warn = (issue: string): void => report('warn', `${name} has ${issue}`)
      return [
        ...definitions.filter((definition) => !isHandler(definition)),
        ...mswMocks(handlers, { states, platform, hasPages, warn, originsCount: intercepted.areAny }),
      ]
    },
  }
}
