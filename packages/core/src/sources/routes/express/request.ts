import { parseCookies } from '../../../base/cookies.ts'
import { isRecord, toList } from '../../../base/field-rules.ts'
import { parseNestedFields } from '../../../base/nested-fields.ts'
import { bodyKindOf } from '../../../engine/request/body-kind.ts'
import { withoutOrigin } from '../../../engine/url/request-path.ts'
import type { FormidableFile, MockRequest } from '../../../model/request.ts'
import { rowOfForm } from '../../resources/form-row.ts'

/** An upload, under the names that multer gives. */
export interface ExpressFile {
  fieldname: string
  originalname: string | null
  mimetype: string | null
  size: number
  path: string
}

/** What Express adds to a request. */
export interface ExpressRequestFields {
  originalUrl: string
  path: string
  hostname: string
  ip: string | undefined
  protocol: 'http' | 'https'
  xhr: boolean
  cookies: Record<string, any>
  files: ExpressFile[] | undefined
  get(name: string): string | undefined
  header(name: string): string | undefined
}

/** `res.cookie` marks an object with `j:`. */
function cookieValue(text: string): unknown {
  try {
    return text.startsWith('j:') ? JSON.parse(text.slice(2)) : text
  } catch {
    return text
  }
}

function cookiesIn(header: string | undefined): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(parseCookies(header)).map(([name, text]) => [name, cookieValue(text)]),
  )
}

function isUpload(request: MockRequest): boolean {
  return bodyKindOf(request.headers['content-type']) === 'multipart' && isRecord(request.body)
}

function filesIn(request: MockRequest): ExpressFile[] | undefined {
  if (!isUpload(request)) return undefined
  return Object.entries(request.body as Record<string, FormidableFile>).flatMap(([fieldname, value]) =>
    [value]
      .flat()
      .filter((file) => isRecord(file) && 'filepath' in file)
      .map(({ originalFilename: originalname, mimetype, size, filepath: path }) => ({
        fieldname,
        originalname,
        mimetype,
        size,
        path,
      })),
  )
}

export function expressRequestFields(request: MockRequest): ExpressRequestFields {
  const { headers, url = '/' } = request
  const get = (name: string): string | undefined =>
    headers[name.toLowerCase().replace(/^referrer$/, 'referer')]?.toString()
  return {
    originalUrl: request.originalUrl ?? url,
    path: withoutOrigin(url).split('?', 1)[0]!,
    hostname: (get('host') ?? get(':authority') ?? '').replace(/:\d+$/, ''),
    ip: request.socket.remoteAddress,
    protocol: 'encrypted' in request.socket ? 'https' : 'http',
    xhr: get('x-requested-with')?.toLowerCase() === 'xmlhttprequest',
    cookies: cookiesIn(headers.cookie),
    files: filesIn(request),
    get,
    header: get,
  }
}

/** Express 4 reads `ids[]=1` as a list and `sort[name]=asc` as an object. */
export async function nestQuery(request: MockRequest): Promise<void> {
  if (!Object.keys(request.query).some((name) => name.includes('['))) return
  request.query = await parseNestedFields(request.url!.replace(/^[^?]*\?/, ''), { parameterLimit: Infinity })
}

/** As multer does, it leaves an upload's text in the body, as plain values that nest by their brackets. */
export async function flattenUpload(request: MockRequest): Promise<void> {
  if (!isUpload(request)) return
  const texts = Object.entries(request.body as object).map(([name, parts]): [string, unknown] => [
    name,
    toList(parts).filter((part) => typeof part === 'string'),
  ])
  request.body = await rowOfForm(Object.fromEntries(texts))
}
