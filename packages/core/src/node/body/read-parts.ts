import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import type { Options, Part } from 'formidable'
import { guardEmitter } from '../process/guard-emitter.ts'

export type RawPart = Part & { headers: Record<string, string | undefined>; transferEncoding: string }

export interface PartReader {
  /** The formidable form, for its `field`, `fileBegin` and `file` events. */
  onForm(form: EventEmitter): void
  /** `store` hands a part to formidable, which takes one with a `mimetype` for a file. */
  onPart(part: RawPart, store: (part: RawPart) => Promise<void>): Promise<void> | void
}

/** Runs formidable so that whatever is thrown on the way rejects. Left alone, it would end the process. */
export async function readParts(
  source: Readable,
  contentType: string | undefined,
  options: Options,
  reader: PartReader,
): Promise<void> {
  const { formidable, multipart } = await import('formidable')
  const form = formidable({
    // A form sends an empty file for each file input that was left alone.
    allowEmptyFiles: true,
    minFileSize: 0,
    // The other plugins would also claim a body whose boundary happens to contain "json".
    enabledPlugins: [multipart],
    ...options,
  })
  const inner = form as unknown as EventEmitter & {
    onPart(part: RawPart): Promise<void>
    _handlePart(part: RawPart): Promise<void>
    _error(error: unknown): void
  }
  reader.onForm(inner)
  await new Promise((resolve, reject) => {
    let hasFailed = false
    const fail = (error: unknown): void => {
      hasFailed = true
      reject(error)
      // This removes the files that were begun.
      inner._error(error)
    }
    const store = (part: RawPart): Promise<void> => {
      guardEmitter(part, fail)
      return inner._handlePart(part).catch(fail)
    }
    inner.on('error', () => (hasFailed = true))
    inner.onPart = async (part) => {
      try {
        guardEmitter(part, fail)
        if (!hasFailed) await reader.onPart(part, store)
      } catch (error) {
        fail(error)
      }
    }
    const headers = { 'content-type': contentType, 'transfer-encoding': 'chunked' }
    if (source.errored) return fail(source.errored)
    source.on('error', fail)
    form.parse(Object.assign(source, { headers }) as unknown as IncomingMessage).then(resolve, fail)
  })
}
