import { toList } from '@mockdock/core/modules/base/field-rules'
import { runGuarded } from '@mockdock/core/modules/base/run-guarded'
import { splitScenes } from '@mockdock/core/modules/engine/request/request-head'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import type { Page } from '../calls.ts'
import { keep, readKept } from './tab-storage.ts'

/** The scenes that `?mock-scene=` picks stay with the tab, since a router soon rewrites its URL. */
export function scenesOfTab(page: Page, { activeScene }: MockServerPluginOptions): readonly string[] {
  const kept = readKept(page, 'scenes')
  const asked = page.asked.getAll('mock-scene')
  if (asked.length === 0) return kept === undefined ? toList(activeScene) : splitScenes(kept)
  runGuarded(
    () => keep(page, 'scenes', asked.join()),
    () => {},
  )
  return splitScenes(asked)
}
