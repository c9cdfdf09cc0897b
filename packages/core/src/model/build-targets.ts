import { toList } from '../base/field-rules.ts'
import type { BuildTarget, MockServerPluginOptions } from './options.ts'

export function buildsFor(target: BuildTarget, { build }: MockServerPluginOptions): boolean {
  return Boolean(build) && toList((build as { target?: BuildTarget }).target ?? 'node').includes(target)
}
