import type { Problems } from '../../base/problems.ts'
import type { Platform } from '../../engine/platform.ts'
import { exportedValues } from '../../sources/code/exported-mocks.ts'
import { exportedHandlers } from '../../sources/msw/exported-handlers.ts'
import { mswMocks } from '../../sources/msw/msw-mocks.ts'
import type { RunningParts } from '../../sources/msw/run-handler.ts'

export interface MswReaderParts extends Omit<RunningParts, 'platform'> {
  problems: Problems
  intercepted: { readonly areAny: boolean }
  behaviour: { platform: Platform }
}

/** The definitions for the MSW handlers that a mock file exports. */
export function readHandlers(
  { states, hasPages, problems, intercepted, behaviour: { platform } }: MswReaderParts,
  { name, exports }: { name: string; exports: unknown },
  order: readonly string[],
): object[] {
  const handlers = exportedHandlers(exportedValues(exports, order))
  if (handlers.length === 0) return []
  const warn = (issue: string): void => problems.report(name, 'warn', `${name} has ${issue}`)
  return mswMocks(handlers, { states, hasPages, platform, warn, originsCount: intercepted.areAny })
}
