import { toBytes } from '../../base/bytes.ts'
import { isRecord, toList } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { isNestedTooDeeply, tooDeep } from '../../base/json/nesting.ts'
import { bodyKindOf, mediaTypeOf } from '../../engine/request/body-kind.ts'
import type { Slot, State } from '../../engine/state.ts'
import type { MockRequest } from '../../model/request.ts'
import type { OperationParams } from './library.ts'

const MAX_BATCH = 100
/** Of the persisted queries that a state keeps, in characters. */
const MAX_PERSISTED = 10_000_000

const PERSISTED: Slot<{ queries: Map<string, string>; size: number }> = () => ({
  queries: new Map(),
  size: 0,
})

function jsonIn(text: unknown, name: string): any {
  try {
    return text === undefined || text === '' ? undefined : JSON.parse(text as string)
  } catch {
    throw new HttpError(400, `"${name}" is not valid JSON.`)
  }
}

/** A multipart request has `null` for each file, and a map from its parts to those places. */
function withFiles(form: Record<string, unknown>): unknown {
  const operations: unknown = jsonIn(form.operations, 'operations')
  for (const [part, paths] of Object.entries(jsonIn(form.map, 'map') ?? {})) {
    for (const path of toList(paths).map(String)) {
      const names = path.split('.')
      const last = names.pop()!
      const holder = names.reduce(
        (value: any, name) => (Object.hasOwn(value ?? {}, name) ? value[name] : undefined),
        operations,
      )
      if (!Object.hasOwn(form, part) || !Object.hasOwn(holder ?? {}, last) || holder[last] !== null)
        throw new HttpError(
          400,
          `"map" puts the part "${part}" at "${path}". It must be a file, and that a null.`,
        )
      holder[last] = form[part]
    }
  }
  return operations
}

function sentIn({ method, headers, query }: MockRequest, body: unknown): unknown {
  if (method !== 'POST') {
    const [variables, extensions] = ['variables', 'extensions'].map((name) => jsonIn(query[name], name))
    return { query: query.query, operationName: query.operationName, variables, extensions }
  }
  const type = headers['content-type']
  if (bodyKindOf(type) === 'json') return body
  if (bodyKindOf(type) === 'multipart') return withFiles(isRecord(body) ? body : {})
  if (mediaTypeOf(type) === 'application/graphql') return { query: body }
  throw new HttpError(415, 'Send an operation with the Content-Type application/json.')
}

export function checkParams(sent: unknown): OperationParams {
  if (!isRecord(sent))
    throw new HttpError(400, 'An operation must be an object such as { "query": "{ id }" }.')
  const params: Record<string, unknown> = {}
  for (const name of ['query', 'operationName', 'variables', 'extensions']) {
    const isText = name === 'query' || name === 'operationName'
    const value = (params[name] = sent[name] === '' && isText ? undefined : (sent[name] ?? undefined))
    if (value !== undefined && !(isText ? typeof value === 'string' : isRecord(value)))
      throw new HttpError(400, `"${name}" must be ${isText ? 'a string' : 'an object'}.`)
  }
  if (isNestedTooDeeply(params.variables)) throw tooDeep()
  return params
}

/** One operation, or the unchecked ones of a batch. Throws an `HttpError`. */
export function readParams(request: MockRequest, body: unknown): OperationParams | unknown[] {
  const sent = sentIn(request, body)
  if (!Array.isArray(sent)) return checkParams(sent)
  if (sent.length > 0 && sent.length <= MAX_BATCH) return sent
  throw new HttpError(400, `A batch must have 1 to ${MAX_BATCH} operations, not ${sent.length}.`)
}

/** The query that an earlier request sent with this hash. */
export function persistedQuery(state: State, hash: string): string | undefined {
  return state.of(PERSISTED).queries.get(hash)
}

export async function persistQuery(state: State, hash: string, query: string): Promise<void> {
  // A page that is served over plain HTTP has no digests.
  const digest = await crypto.subtle?.digest('SHA-256', toBytes(query) as Uint8Array<ArrayBuffer>)
  const hex =
    digest && Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('')
  if (hex && hex !== hash)
    throw new HttpError(400, "The persisted query's sha256Hash is not that of its text.")
  // A client sends the text again when its hash is not known.
  if ((state.of(PERSISTED).size += query.length) > MAX_PERSISTED) state.forget(PERSISTED)
  state.of(PERSISTED).queries.set(hash, query)
}
