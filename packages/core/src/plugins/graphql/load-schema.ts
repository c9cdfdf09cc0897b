import { readFileSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import picomatch from 'picomatch'
import { toList } from '../../base/field-rules.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import { cacheFolderOf } from '../../node/disk/cache-folder.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import { sha256 } from '../../node/sha256.ts'
import { decodeText } from '../../project/formats/decode-text.ts'
import type { Project } from '../../project/plugins/plugin.ts'
import type { GraphqlLibrary, SchemaData, SchemaSource } from './library.ts'
import { isUrl, type GraphqlOptions } from './options.ts'

const TIMEOUT_MS = 10_000
const SCHEMA_FILE = /\.(?:graphqls?|gql|sdl)$/i

function filesOf(written: string, { root, kindOf, list }: Project): string[] {
  const path = resolve(root, written)
  if (kindOf(path)) return kindOf(path) === 'file' ? [path] : list(path, SCHEMA_FILE)
  const { base, glob } = picomatch.scan(written.replaceAll(sep, '/'))
  const folder = resolve(root, base)
  if (!glob || kindOf(folder) !== 'folder') return []
  const matches = picomatch(glob)
  return list(folder, /\.(?:graphqls?|gql|sdl|json)$/i).filter((file) =>
    matches(relative(folder, file).replaceAll(sep, '/')),
  )
}

async function download(
  url: URL,
  given: GraphqlOptions['headers'],
  query: string,
  signal: AbortSignal,
): Promise<string> {
  const own = Object.entries(given ?? {}).filter((entry): entry is [string, string] => entry[1] !== undefined)
  // The platform's own messages would show these.
  if (url.username || url.password) throw new Error('it has a password. Send that in graphql.headers')
  if (own.some(([, value]) => /[^ -~]/.test(value)))
    throw new Error('a header has a character that cannot be sent')
  const isFile = SCHEMA_FILE.test(url.pathname) || /\.json$/i.test(url.pathname)
  const response = await fetch(url, {
    ...(!isFile && { method: 'POST', body: JSON.stringify({ operationName: 'IntrospectionQuery', query }) }),
    headers: [['content-type', 'application/json'], ['accept', 'application/json, */*'], ...own],
    // `fetch` would take headers such as `X-Api-Key` along to any origin.
    redirect: own.length > 0 ? 'error' : 'follow',
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
  })
  const text = await response.text()
  if (!response.ok) throw new Error(`it answered ${response.status}`)
  if (/^\s*</.test(text)) throw new Error('the answer is a page')
  if (!isFile && !/"__schema"\s*:\s*\{/.test(text))
    throw new Error('it gave no schema. Is introspection switched on')
  return text
}

/** Keeps a copy, which stands in when the URL cannot be fetched. */
async function fetchSchema(
  url: URL,
  options: GraphqlOptions,
  query: string,
  project: Project,
): Promise<string> {
  const copy = join(cacheFolderOf(project.root), `graphql-${sha256(url.href).slice(0, 12)}.txt`)
  try {
    const text = await download(url, options.headers, query, project.signal)
    writeAtomically(copy, text)
    return text
  } catch (error) {
    // `fetch` says only "fetch failed", and keeps the reason in its cause.
    const { cause } = error as { cause?: NodeJS.ErrnoException }
    const reason = oneLine(cause?.message || cause?.code || messageOf(error))
    const fault = `Could not fetch ${url.origin}${url.pathname}: ${reason}.`
    let text: string
    try {
      text = readFileSync(copy, 'utf8')
    } catch {
      throw new Error(`${fault} There is no earlier copy. Start again once it answers.`)
    }
    project.report('warn', `${fault} Its last good copy is used.`)
    return text
  }
}

/** `fetched` holds the text of each URL, which is asked for once. */
export async function loadSchema(
  options: GraphqlOptions,
  libraryPath: string,
  project: Project,
  fetched: Map<string, string>,
): Promise<SchemaData> {
  const library = (await import(pathToFileURL(libraryPath).href)) as GraphqlLibrary
  const sources = new Map<string, SchemaSource>()
  for (const written of toList(options.schema)) {
    if (isUrl(written)) {
      const url = new URL(written)
      const text =
        fetched.get(written) ?? (await fetchSchema(url, options, library.INTROSPECTION_QUERY, project))
      fetched.set(written, text)
      sources.set(written, { name: url.origin + url.pathname, text })
      continue
    }
    const files = filesOf(written, project)
    if (files.length === 0)
      throw new Error(`the graphql option names ${written}, but there is no such file in ${project.root}.`)
    for (const file of files)
      sources.set(file, { name: project.nameOf(file), text: decodeText(project.readBytes(file), file, true) })
  }
  const { data, faults } = library.compileSchema([...sources.values()])
  if (!data) throw new Error(faults.join('\n'))
  for (const fault of faults) project.report('warn', `${fault} The schema is served all the same.`)
  return data
}
