import { compareLists } from '../../base/compare-lists.ts'
import { isRecord } from '../../base/field-rules.ts'
import { describeMiss, type Miss } from '../../engine/match/screen.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import { bodyKindOf, mediaTypeOf } from '../../engine/request/body-kind.ts'
import { readHead } from '../../engine/request/request-head.ts'
import { bodyIfRead } from '../../engine/request/unread-body.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { CapturedBody, RequestInfo } from '../../model/api-types.ts'
import type { HttpRequest } from '../../model/http.ts'
import type { MockRequest } from '../../model/request.ts'
import type { BodyTap } from './body-tap.ts'
import { distanceOf } from './miss-distance.ts'
import { copyOfText, type MockNote } from './mock-note.ts'

export const MAX_NEAR_MISSES = 5

export type NearMisses = Pick<RequestInfo, 'nearMisses' | 'nearMissesLeftOut'>

/** The nearest few of `total` mocks, each with why it did not answer. */
export interface Nearest {
  reasons: [mock: MockNote, reason: string][]
  total: number
}

/** The object or list that a body spells, whatever its type says. Of a cut one, only that it is one. */
function jsonIn(body: CapturedBody | null | undefined): object | undefined {
  if (!body || !/^\s*[[{]/.test(body.text)) return undefined
  try {
    return JSON.parse(body.text) as object
  } catch {
    return body.isTruncated && /^[\s[]*\{\s*"/.test(body.text) ? {} : undefined
  }
}

function wantsFields({ conditions }: Mock, miss: Miss): boolean {
  if (typeof miss === 'string' || !/^body\b/.test(miss.path)) return false
  const wanted = conditions?.body?.wanted
  return Array.isArray(wanted) || (isRecord(wanted) && !(wanted instanceof RegExp))
}

/** The mocks that were tried for one request in vain. It is kept only until the request has ended. */
export class Misses {
  readonly #tried: [Mock, Miss][] = []
  readonly #request: HttpRequest
  /** As it came. The host may rewrite the request's own. */
  readonly #url: string
  readonly #scenes: readonly string[]
  readonly #noteOf: (mock: Mock) => MockNote
  /** As the validators saw it. A request that is handed on loses it. */
  #body: unknown

  constructor(request: HttpRequest, scenes: readonly string[], noteOf: (mock: Mock) => MockNote) {
    this.#request = request
    this.#url = request.url ?? '/'
    this.#scenes = scenes
    this.#noteOf = noteOf
  }

  add(mock: Mock, miss: Miss): void {
    this.#tried.push([mock, miss])
    this.#body ??= bodyIfRead(this.#request as MockRequest)
  }

  nearest(tap: BodyTap | undefined): Nearest {
    const { path, search } = parseRequestPath(this.#url)
    const type = this.#request.headers['content-type']
    const isTyped = bodyKindOf(type) === 'json'
    const needsJson = (!isTyped || this.#body === undefined) && this.#tried.some(([mock]) => mock.conditions)
    const json = needsJson ? jsonIn(tap?.read(undefined, (bytes) => bytes)) : undefined
    const asked = { ...readHead(this.#request, search, this.#scenes), path, body: json ?? this.#body }
    const cause =
      json &&
      !isTyped &&
      `the body is JSON, but was sent ${type ? `as \`${mediaTypeOf(type)}\`` : 'with no content type'}, so it was not parsed; ` +
        'send `Content-Type: application/json`'
    const reasonOf = (mock: Mock, miss: Miss): string => {
      if (cause && wantsFields(mock, miss)) return cause
      const reason = describeMiss(mock, miss)
      return cause && miss === 'validator' ? `${reason}, perhaps since ${cause}` : reason
    }
    return {
      reasons: this.#tried
        .map(([mock, miss]) => ({ mock, miss, distance: distanceOf(mock, miss, asked) }))
        .sort((a, b) => compareLists(a.distance, b.distance))
        .slice(0, MAX_NEAR_MISSES)
        .map(({ mock, miss }) => [this.#noteOf(mock), copyOfText(reasonOf(mock, miss))]),
      total: this.#tried.length,
    }
  }
}
