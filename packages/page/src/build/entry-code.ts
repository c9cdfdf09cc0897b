import { isWebSocketMock, lookUpType, stepsOf, toSource } from '@mockdock/core/internal'
import type { Found } from '@mockdock/core/modules/observers/recording/recordings'
import { filesToFetch } from './entry/large-data.ts'
import { EntryWriter, objectCode } from './entry/entry-writer.ts'
import { fileCode } from './entry/file-code.ts'
import { pageOptions } from './entry/page-options.ts'
import { storyPluginsCode } from './entry/plugin-code.ts'
import { recordingsCode } from './entry/recordings-code.ts'
import { TemplateCode } from './entry/template-code.ts'
import { findProxies } from './review.ts'
import { textOf, type Survey } from './survey.ts'

/** The module that the second script is bundled from. */
export interface Entry {
  code: string
  /** Files that are fetched as they are, by their paths from the output folder. */
  assets: Map<string, Uint8Array>
  /** Lines for the error that fails the build. */
  faults: string[]
  /** The names of the mock files that have a proxy. */
  proxyFiles: string[]
}

/** The build does not see a story's mocks, so a page knows these names for their `type`. */
const STORY_TYPES = 'txt html xml csv svg png jpg jpeg gif webp pdf zip js css md mp3 mp4 webm'.split(' ')

async function typesOf({ mocks }: Survey, implied: Iterable<string>): Promise<Record<string, string>> {
  const types = new Set([...mocks.flatMap(stepsOf).flatMap(({ type }) => type ?? []), ...implied])
  return Object.fromEntries(
    await Promise.all([...types].map(async (type) => [type, await lookUpType(type)] as const)),
  )
}

/** A mock may declare a value only when it answers, and a plugin makes its rows on first use. */
function mayHaveValues({ run, files }: Survey): boolean {
  return (
    run.values.list().length > 0 ||
    files.some(({ role }) => role.kind === 'plugin') ||
    files.some(({ modules }) =>
      [...modules].some((node) => /\bdefine(?:MockData|Resource|Rows)\b/.test(textOf(node))),
    )
  )
}

/** Writes a module that imports only what these mocks use. */
export async function writeEntry(
  survey: Survey,
  recordings: readonly Found[],
  forStories: boolean,
): Promise<Entry> {
  const writer = new EntryWriter()
  const templates = new TemplateCode(survey)
  const fetched = filesToFetch(survey)
  const files = survey.files.flatMap(
    (file) => fileCode({ file, isLater: fetched.has(file), survey, writer, templates }) ?? [],
  )
  const features = [
    !forStories && mayHaveValues(survey) && writer.use('keepValues', 'browser/helpers/keep-values'),
    (forStories || survey.mocks.some(isWebSocketMock)) &&
      writer.use('serveSockets', 'browser/sockets/serve-sockets'),
    templates.isUsed && templates.write(writer),
    recordings.length > 0 && recordingsCode(recordings, survey, writer),
  ]
  const setup = objectCode({
    options: toSource(pageOptions(survey), ''),
    // The script's name holds a hash of its code, and so of the names of all that it fetches.
    version: "new URL(import.meta.url).pathname.split('/').pop()",
    types: JSON.stringify(await typesOf(survey, [...templates.types, ...(forStories ? STORY_TYPES : [])])),
    features: `[${features.filter(Boolean).join(',\n')}]`,
    files: `[\n${files.join(',\n')}\n]`,
  })
  const start = forStories
    ? `${writer.use('runMocks', 'browser/stories/run-mocks')}(${setup}, ${storyPluginsCode({ survey, writer })})`
    : `${writer.use('startMocks', 'browser/serve/start')}(${setup})`
  return {
    code: `${writer.head}\nexport default ${start}`,
    assets: writer.assets,
    faults: [...findProxies(survey), ...templates.faults],
    proxyFiles: survey.mocks
      .filter((mock) => stepsOf(mock).some(({ proxy }) => proxy))
      .map(({ file }) => file),
  }
}
