import { resolve } from 'node:path'
import type { MockServerPluginOptions } from '../../model/options.ts'
import type { RecordOptions } from '../../model/record-options.ts'

export interface RecordSettings extends RecordOptions {
  enabled: boolean
  replay: boolean | 'fallback'
  /** Absolute. */
  dir: string
  root: string
}

export function recordSettings({ record, replay }: MockServerPluginOptions, root: string): RecordSettings {
  const given = typeof record === 'object' && record !== null ? record : { enabled: record }
  const enabled = given.enabled ?? false
  return {
    ...given,
    enabled,
    replay: replay ?? (enabled && 'fallback'),
    root,
    dir: resolve(root, given.dir ?? 'mock/.recordings'),
  }
}
