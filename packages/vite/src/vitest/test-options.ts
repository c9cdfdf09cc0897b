import type { MockServerPluginOptions } from '@mockdock/core'

const A_DAY_S = 86_400

/** The user's options, as they hold while tests run. */
export function optionsForTests(options: MockServerPluginOptions): MockServerPluginOptions {
  const { record, replay, log, inspector } = options
  const recording = typeof record === 'object' && record !== null ? record : { enabled: record }
  return {
    ...options,
    // A line for each request would bury the results.
    log: log === undefined || log === true || log === 'info' ? 'warn' : log,
    reload: false,
    ...(recording.enabled && {
      record: replay !== false && { ...recording, enabled: false },
      replay: replay ?? true,
    }),
    inspector: inspector || true,
    // Each is dropped when its test ends, however long that waits at a breakpoint.
    sandboxes: { max: Number.MAX_SAFE_INTEGER, idleSeconds: A_DAY_S },
  }
}
