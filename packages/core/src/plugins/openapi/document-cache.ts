import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { OpenApiOptions } from './options.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import { cacheFolderOf } from '../../node/disk/cache-folder.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import { fetchDocument } from './fetch-document.ts'
import type { Project } from '../../project/plugins/plugin.ts'
import type { RemoteCopy } from './remote-document.ts'

const DEFAULT_TIMEOUT_MS = 10_000

/** Where the last good copy of a URL is kept. Headers are no part of the name, since tokens change. */
export function copyPathOf(root: string, { file, prefix }: OpenApiOptions): string {
  const hash = createHash('sha256')
    .update(JSON.stringify([file, prefix]))
    .digest('hex')
  const host = new URL(file).host.replace(/[^\w.-]/g, '_').slice(0, 80)
  return join(cacheFolderOf(root), `${host}-${hash.slice(0, 12)}.json`)
}

function lastGoodCopy(path: string, fault: string, { report }: Project): RemoteCopy | undefined {
  try {
    const copy = parseKeepingDigits(readFileSync(path, 'utf8')) as RemoteCopy
    report('warn', `${fault} Its last good copy, of ${statSync(path).mtime.toISOString()}, is used.`)
    return copy
  } catch {
    report(
      'error',
      `${fault} There is no earlier copy, so its operations are missing. Start again once it answers.`,
    )
    return undefined
  }
}

/** Fetches a document and keeps a copy at `path`, which stands in when it cannot be fetched. */
export async function loadRemote(
  path: string,
  options: OpenApiOptions,
  project: Project,
): Promise<RemoteCopy | undefined> {
  const timeout = options.timeout ?? DEFAULT_TIMEOUT_MS
  const controller = new AbortController()
  const stop = (): void => controller.abort(new Error(`it took over ${timeout} ms. Raise openapi.timeout`))
  const timer = setTimeout(stop, timeout)
  try {
    const copy = await fetchDocument(options, AbortSignal.any([controller.signal, project.signal]))
    writeAtomically(path, stringifyJson(copy, 1)!)
    return copy
  } catch (error) {
    // `fetch` says only "fetch failed", and keeps the reason in its cause.
    const { cause } = error as { cause?: NodeJS.ErrnoException }
    const reason = oneLine(cause?.message || cause?.code || messageOf(error)).replace(/\.$/, '')
    const { origin, pathname } = new URL(options.file)
    return lastGoodCopy(path, `Could not fetch ${origin}${pathname}: ${reason}.`, project)
  } finally {
    clearTimeout(timer)
    stop()
  }
}
