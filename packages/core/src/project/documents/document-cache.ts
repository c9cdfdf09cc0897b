import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { OpenApiOptions } from '../../model/contract.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import { cacheFolderOf } from '../../node/disk/cache-folder.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import { fetchDocument } from './fetch-document.ts'

const DEFAULT_TIMEOUT_MS = 10_000

export interface CopyFault {
  path: string
  /** A warning when an earlier copy stands in. */
  level: 'warn' | 'error'
  message: string
}

/** Where the last good copy of a URL is kept. Headers are no part of the name, since tokens change. */
export function copyPathOf(root: string, { file, prefix }: OpenApiOptions): string {
  const hash = createHash('sha256')
    .update(JSON.stringify([file, prefix]))
    .digest('hex')
  const host = new URL(file).host.replace(/[^\w.-]/g, '_').slice(0, 80)
  return join(cacheFolderOf(root), `${host}-${hash.slice(0, 12)}.json`)
}

function faultOf(path: string, file: string, reason: string): CopyFault {
  const { origin, pathname } = new URL(file)
  const start = `Could not fetch ${origin}${pathname}: ${oneLine(reason).replace(/\.$/, '')}.`
  let kept: Date
  try {
    kept = statSync(path).mtime
  } catch {
    const message = `${start} There is no earlier copy, so its operations are missing. Start again once it answers.`
    return { path, level: 'error', message }
  }
  return { path, level: 'warn', message: `${start} Its last good copy, of ${kept.toISOString()}, is used.` }
}

/** Brings the copies up to date, by their paths, and says which could not be. */
export async function refreshCopies(
  documents: ReadonlyMap<string, OpenApiOptions>,
  closing?: AbortSignal,
): Promise<CopyFault[]> {
  const refresh = async ([path, options]: [string, OpenApiOptions]): Promise<CopyFault[]> => {
    const timeout = options.timeout ?? DEFAULT_TIMEOUT_MS
    const controller = new AbortController()
    const late = new Error(`it took over ${timeout} ms. Raise openapi.timeout`)
    const stop = (): void => controller.abort(late)
    const timer = setTimeout(stop, timeout)
    closing?.addEventListener('abort', stop)
    try {
      writeAtomically(path, stringifyJson(await fetchDocument(options, controller.signal), 1)!)
      return []
    } catch (error) {
      // `fetch` says only "fetch failed", and keeps the reason in its cause.
      const { cause } = error as { cause?: NodeJS.ErrnoException }
      return closing?.aborted
        ? []
        : [faultOf(path, options.file, cause?.message || cause?.code || messageOf(error))]
    } finally {
      clearTimeout(timer)
      stop()
      closing?.removeEventListener('abort', stop)
    }
  }
  return (await Promise.all([...documents].map(refresh))).flat()
}
