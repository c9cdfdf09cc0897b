import { ListedOnce } from '../../engine/match/listed-once.ts'
import { exportedValues } from '../../sources/code/exported-mocks.ts'
import { exportedHandlers } from '../../sources/msw/exported-handlers.ts'
import { mswMocks } from '../../sources/msw/msw-mocks.ts'
import type { Site } from '../serve/site.ts'

/** The step for a file with MSW handlers. The build has given the warnings. */
export function mswHandlers(site: Site): (exports: unknown, order: string[]) => object[] {
  const { states, platform, catalog } = site
  site.listed ??= new ListedOnce()
  const parts = { states, platform, hasPages: true, originsCount: catalog.intercepted.areAny, warn() {} }
  return (exports, order) => mswMocks(exportedHandlers(exportedValues(exports, order)), parts)
}
