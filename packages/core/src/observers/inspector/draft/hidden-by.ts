import { compareMocks } from '../../../engine/match/mock-table.ts'
import { screenHead } from '../../../engine/match/screen.ts'
import type { Mock } from '../../../engine/mock/normalize.ts'
import { readHead } from '../../../engine/request/request-head.ts'
import { parseRequestPath } from '../../../engine/url/request-path.ts'
import { compileUrl } from '../../../engine/url/url-pattern.ts'
import type { HttpRequest } from '../../../model/http.ts'
import type { Visit } from '../journal.ts'
import type { ControlParts } from '../routes.ts'
import { sentBodyOf } from './draft-validator.ts'

export interface Unwritten {
  url: string
  file: string
  hasValidator: boolean
}

/** A mock that would take the request ahead of a new one: it was written since, or hands the request on. */
export function hiddenBy(
  visit: Visit,
  { url, file, hasValidator }: Unwritten,
  parts: ControlParts,
): Mock | undefined {
  const state = parts.states.current
  const { path, search } = parseRequestPath(visit.url)
  const head = readHead(
    { method: visit.method, headers: visit.requestHeaders } as HttpRequest,
    search,
    state.scenes,
  )
  const unwritten = {
    pattern: compileUrl(url),
    definition: { url, method: visit.method },
    methods: [visit.method],
    traits: {},
    scenes: [],
    conditions: hasValidator ? {} : undefined,
    file,
    position: 0,
  } as unknown as Mock
  return parts.catalog.http.table.find(path).find((candidate) => {
    const { mock } = candidate
    // What a function would say cannot be told without running it.
    if (mock.traits.yields || mock.conditions?.custom || mock.pattern.rank === '') return false
    // Of two that ask nothing but one url, either hides the other.
    const isTwin = !hasValidator && !mock.conditions && mock.definition.url === url
    if ((!isTwin && compareMocks(mock, unwritten) > 0) || screenHead(candidate, head, state)) return false
    return !mock.conditions?.body?.check(sentBodyOf(visit, parts), head.bodyIsText)
  })?.mock
}
