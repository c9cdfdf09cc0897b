import type { Problem } from '../../base/problems.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { Host } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import type { Role } from '../../project/modules/entry.ts'
import { withLoaded } from '../../server/survey.ts'

export interface SurveyedFile {
  path: string
  /** From the project's root. */
  name: string
  role: Role
  /** Those that are switched on. */
  mocks: Mock[]
  /** The line of each mock by its position, or 0. */
  lines: number[]
}

/** What running the mock files once has shown. */
export interface PageSurvey {
  /** In the order in which they start. */
  files: SurveyedFile[]
  problems: Problem[]
  /** Whether a file declares a value or a resource. */
  hasValues: boolean
}

export function surveyForPage(options: MockServerPluginOptions, host: Host): Promise<PageSurvey> {
  return withLoaded(options, host, (all, { mocks: { entries, locator, problems, values } }) => {
    const files = new Map<string, SurveyedFile>()
    for (const [name, { file, role }] of entries)
      files.set(name, { path: file, name, role, mocks: [], lines: [] })
    for (const mock of all) {
      const { mocks, lines } = files.get(mock.file)!
      const place = locator.placeOf(mock)
      mocks.push(mock)
      while (lines.length < mock.position) lines.push(0)
      lines.push(place.startsWith(`${mock.file}:`) ? Number(place.slice(mock.file.length + 1)) : 0)
    }
    return { files: [...files.values()], problems: problems.list(), hasValues: values.list().length > 0 }
  })
}
