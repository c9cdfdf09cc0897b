import type { MockServerPluginOptions } from '@mockdock/core'
import { toList } from '@mockdock/core/modules/base/field-rules'
import { buildOptionsOf } from '@mockdock/core/modules/model/build-targets'

/** The addon's options over those of the app's plugin. What either keeps out of a build stays out. */
export function storyOptions(
  own: MockServerPluginOptions,
  app: MockServerPluginOptions = {},
): MockServerPluginOptions {
  const builds = [buildOptionsOf(app), buildOptionsOf(own)] as const
  const exclude = builds.flatMap((build) => toList(build.exclude))
  return { ...app, ...own, enabled: true, build: { ...builds[0], ...builds[1], exclude, target: 'browser' } }
}
