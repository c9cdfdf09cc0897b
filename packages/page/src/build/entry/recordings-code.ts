import {
  buildOptionsOf,
  groupBy,
  normalizeMock,
  openStore,
  recordSettings,
  routeOf,
  stringifyJson,
  withoutStandIns,
  type Mock,
} from '@mockdock/core/internal'
import type { BehaviourContext } from '@mockdock/core/modules/engine/behave/behaviour'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import type { Found } from '@mockdock/core/modules/observers/recording/recordings'
import { pathsReaching } from '../reach.ts'
import type { Survey } from '../survey.ts'
import type { EntryWriter } from './entry-writer.ts'
import { MAX_PATHS } from './file-code.ts'

/** The recordings that go into the build, without their secrets. */
export async function recordingsToInclude(
  options: MockServerPluginOptions,
  root: string,
  warn: (message: string) => void,
): Promise<Found[]> {
  const settings = recordSettings(options, root)
  const { includeRecord } = buildOptionsOf(options)
  return includeRecord ? (await openStore(settings, warn)).list() : []
}

/** Mocks that never answer, and only stand for the recordings' paths. */
export function recordedPaths(recordings: readonly Found[]): Mock[] {
  const urls = recordings.map(({ request }) =>
    withoutStandIns(request.pathname).replace(/[^/]*[^\w./~-][^/]*/g, (_segment, at: number) => `:any${at}`),
  )
  const place = { file: '', position: 0, siblings: [] }
  return [...new Set(urls)].flatMap((url) => normalizeMock({ url }, place, {} as BehaviourContext).mock ?? [])
}

/** The code of the feature. */
export function recordingsCode(
  recordings: readonly Found[],
  { options, host }: Survey,
  writer: EntryWriter,
): string {
  const byRoute = groupBy(recordings, ({ request }) => routeOf(request.method, request.pathname))
  const index = [...byRoute].map(([route, all]) => [route, writer.addJson(stringifyJson(all)!)])
  const { redact, ignore } = recordSettings(options, host.root)
  const reach = pathsReaching(recordedPaths(recordings), MAX_PATHS)
  const issued = Object.fromEntries(recordings.flatMap((found) => Object.entries(found.issued ?? {})))
  const given = { reach, index: writer.addJson(JSON.stringify({ routes: index, issued })), redact, ignore }
  return `${writer.use('replayRecordings', 'browser/read/recordings')}(${JSON.stringify(given)})`
}
