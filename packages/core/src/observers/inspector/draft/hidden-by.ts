import { compareMocks } from '../../../engine/match/mock-table.ts'
import { screenHead } from '../../../engine/match/screen.ts'
import type { Mock } from '../../../engine/mock/normalize.ts'
import { readHead } from '../../../engine/request/request-head.ts'
import { parseRequestPath } from '../../../engine/url/request-path.ts'
import { compileUrl } from '../../../engine/url/url-pattern.ts'
import type { HttpRequest } from '../../../model/http.ts'
import type { MockHttpItem } from '../../../model/mock.ts'
import { Code } from '../../mock-code/js-literal.ts'
import type { JournalEntry } from '../journal.ts'
import type { ControlParts } from '../routes.ts'
import { sentBodyOf } from './draft-validator.ts'
import { yields } from '../../../engine/match/rank.ts'

export interface Unwritten {
  url: string
  file: string
  validator: object | undefined
}

/** How many values a validator asks for. */
function sizeOf(wanted: unknown): number {
  const isLeaf =
    typeof wanted !== 'object' || wanted === null || wanted instanceof RegExp || wanted instanceof Code
  return isLeaf ? 1 : Object.values(wanted).reduce((sum: number, field) => sum + sizeOf(field), 0)
}

/** A mock that would take the request ahead of a new one: it was written since, or hands the request on. */
export function hiddenBy(
  entry: JournalEntry,
  { url, file, validator }: Unwritten,
  parts: ControlParts,
): Mock | undefined {
  const state = parts.states.current
  const { path, search } = parseRequestPath(entry.url)
  const head = readHead(
    { method: entry.method, headers: entry.requestHeaders } as HttpRequest,
    search,
    state.scenes,
  )
  const unwritten = {
    pattern: compileUrl(url),
    definition: { url, method: entry.method },
    methods: [entry.method],
    traits: {},
    scenes: [],
    conditions: validator && {},
    file,
    position: 0,
  } as unknown as Mock
  return parts.catalog.http.table.find(path).find((candidate) => {
    const { mock } = candidate
    // What a function would say cannot be told without running it.
    if (yields(mock) || mock.conditions?.custom || mock.pattern.rank === '') return false
    // A new mock that went first and asked no more would hide this one.
    const { url: ownUrl, validator: asked } = mock.definition as MockHttpItem
    const isTwin = ownUrl === url && sizeOf(validator ?? {}) <= sizeOf(asked ?? {})
    if ((!isTwin && compareMocks(mock, unwritten) > 0) || screenHead(candidate, head, state)) return false
    return !mock.conditions?.body?.check(sentBodyOf(entry, parts), head.bodyIsText)
  })?.mock
}
