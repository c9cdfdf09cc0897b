import type { MockRequest } from '@mockdock/core'
import type { UploadedPart } from '@mockdock/core/adapter'
import { entriesOf, isNode, type Document } from './document.ts'
import { assembleForm, flatten, parsedOr, pathOf, type Field } from './form-fields.ts'
import {
  bareType,
  isJsonType,
  mediaFor,
  responseFor,
  type Media,
  type OperationModel,
} from './operation-model.ts'
import { outlineOf, type Outline } from './outline.ts'
import { readParameter } from './parameters.ts'
import type { Schemas } from './schemas.ts'

export interface Breach {
  /** Such as `query.limit` or `body.tags[0]`. */
  place: string
  reason: string
}

export interface Contract {
  document: Document
  model: OperationModel
  schemas: Schemas
}

// The specification says that these are described elsewhere, and that a parameter for one is ignored.
const IGNORED_HEADERS = /^(?:accept|content-type|authorization)$/i

function checkParameters({ document, model, schemas }: Contract, request: MockRequest): Breach[] {
  const breaches: Breach[] = []
  for (const parameter of model.parameters) {
    if (parameter.in === 'header' && !document.isSwagger && IGNORED_HEADERS.test(parameter.name)) continue
    const place = `${parameter.in}.${parameter.name}`
    let value: unknown
    try {
      value = readParameter(document, parameter, request)
    } catch {
      breaches.push({ place, reason: 'must be JSON' })
      continue
    }
    if (value === undefined && parameter.required && parameter.in !== 'path')
      breaches.push({ place, reason: 'is required' })
    if (value === undefined || parameter.schema === undefined) continue
    if (parameter.mayBeEmpty && request.query[parameter.name] === '') continue
    const faults = schemas.faults(value, parameter.schema, 'request', !parameter.isJson)
    breaches.push(...faults.map(({ path, reason }) => ({ place: place + path, reason })))
  }
  return breaches
}

/** An uploaded file counts as the string that a schema calls it, unless data belongs there: a Blob of JSON. */
async function readParts(document: Document, outline: Outline, body: unknown): Promise<Field[]> {
  const fields: Field[] = []
  for (const [name, given] of entriesOf(body)) {
    const path = pathOf(name)
    const wanted = outline.field(outline.declares(name) ? name : path[0]!)
    const isNested = path.length > 1 && !outline.declares(name) && !wanted.allows('array')
    for (const part of [given].flat() as unknown[]) {
      if (!isNode(part)) {
        fields.push({ path, value: part })
        continue
      }
      const holdsData =
        !isNested &&
        !wanted.isBinary &&
        !wanted.item.isBinary &&
        ([wanted, wanted.item].some((each) => each.allows('object')) ||
          (wanted.parts.length > 0 && isJsonType(String(part.mimetype)) && part.originalFilename === 'blob'))
      const text = holdsData ? await document.source.readUpload(part as UploadedPart) : undefined
      const value =
        text === undefined ? String(part.originalFilename ?? 'file') : parsedOr(text.replace(/^\ufeff/, ''))
      fields.push({ path, value })
    }
  }
  return fields
}

async function readForm(document: Document, media: Media, type: string, body: unknown): Promise<object> {
  const outline = outlineOf(document, media.schema)
  const fields =
    type === 'multipart/form-data' ? await readParts(document, outline, body) : flatten(body ?? {})
  return assembleForm(fields, outline, media.encodings ?? new Map())
}

const isFormType = (type: string): boolean =>
  type === 'application/x-www-form-urlencoded' || type === 'multipart/form-data'

/** A request's body, with a form's fields in the shape of its schema. */
export async function readBody(
  document: Document,
  { body }: OperationModel,
  request: MockRequest,
): Promise<unknown> {
  const type = bareType(request.headers['content-type'] ?? '')
  const media = body && isFormType(type) ? mediaFor(body.content, type) : undefined
  return media ? readForm(document, media, type, request.body) : request.body
}

async function checkBody(
  { document, model: { body }, schemas }: Contract,
  request: MockRequest,
): Promise<Breach[]> {
  const { 'content-type': contentType = '', 'content-length': length } = request.headers
  if (!body) return []
  if (request.body === undefined && !(Number(length) > 0))
    return body.required ? [{ place: 'body', reason: 'is required' }] : []
  const media = mediaFor(body.content, contentType)
  if (!media)
    return [
      {
        place: 'header.Content-Type',
        reason: `must be one of ${[...body.content.keys()].join(', ')}, but is "${contentType}"`,
      },
    ]

  const type = bareType(contentType)
  const isForm = isFormType(type)
  if (media.schema === undefined || !(isForm || isJsonType(type) || type === 'text/plain')) return []
  const value: unknown = isForm ? await readForm(document, media, type, request.body) : request.body
  const faults = schemas.faults(value, media.schema, 'request', !isJsonType(type))
  return faults.map(({ path, reason }) => ({ place: `body${path}`, reason }))
}

export async function checkRequest(contract: Contract, request: MockRequest): Promise<Breach[]> {
  return [...checkParameters(contract, request), ...(await checkBody(contract, request))]
}

export function checkResponse(
  { model, schemas }: Contract,
  status: number,
  contentType: string,
  body: string,
): string[] {
  const response = responseFor(model, status)
  if (!response)
    return model.responses.size === 0
      ? []
      : [`the status must be one of ${[...model.responses.keys()].join(', ')}, but is ${status}`]
  if (response.content.size === 0) return []
  const media = mediaFor(response.content, contentType)
  if (body === '')
    return media?.schema !== undefined && isJsonType(contentType)
      ? ['$ is required, but the body is empty']
      : []
  if (!media)
    return [
      `the type must be one of ${[...response.content.keys()].join(', ')}, but is ${bareType(contentType)}`,
    ]
  if (media.schema === undefined || !isJsonType(contentType)) return []
  let value: unknown
  try {
    value = JSON.parse(body)
  } catch {
    return ['$ must be JSON']
  }
  return schemas.faults(value, media.schema, 'response').map(({ path, reason }) => `$${path} ${reason}`)
}
