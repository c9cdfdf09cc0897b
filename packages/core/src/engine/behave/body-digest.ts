import { byteText } from '../../base/bytes.ts'
import { hashText } from '../../base/hash-text.ts'
import { digitsAt } from '../../base/json/digits.ts'
import type { MockRequest } from '../../model/request.ts'
import { hasBody } from '../request/request-head.ts'
import { bodyIfRead } from '../request/unread-body.ts'
import { UploadedFile } from '../request/uploaded-file.ts'

/** An upload counts by its name, type and content, since its stored name is new each time. */
async function spellFile(file: UploadedFile): Promise<string | undefined> {
  const chunks = file.content()
  if (!chunks) return undefined
  let digest = JSON.stringify([file.originalFilename, file.mimetype])
  for await (const chunk of chunks) digest = hashText(digest + byteText(chunk))
  return digest
}

/** Equal values are spelt alike, whatever the order of their keys. Files are set aside in `files`. */
function spell(value: unknown, files: UploadedFile[]): string {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value)
  if (value instanceof UploadedFile) return `file ${files.push(value)}`
  if (value instanceof Uint8Array) return `bytes ${hashText(byteText(value))}`
  if (value instanceof Date) return `date ${value.getTime()}`
  const field = (key: string | number): string =>
    digitsAt(value, key) ?? spell((value as Record<string, unknown>)[key], files)
  if (Array.isArray(value)) return `[${value.map((_, index) => field(index)).join()}]`
  const names = Object.keys(value).sort()
  return `{${names.map((name) => `${JSON.stringify(name)}:${field(name)}`).join()}}`
}

/** The same for two requests that say the same. Nothing if the body cannot be had, as when it is a stream. */
export async function bodyDigest(request: MockRequest): Promise<string | undefined> {
  const body = bodyIfRead(request)
  if (body === undefined) return hasBody(request) ? undefined : ''
  const files: UploadedFile[] = []
  let digest = hashText(spell(body, files))
  for (const file of files) {
    const content = await spellFile(file)
    if (content === undefined) return undefined
    digest = hashText(digest + content)
  }
  return digest
}
