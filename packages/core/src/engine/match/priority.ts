import { isRecord, toList } from '../../base/field-rules.ts'
import { messageOf } from '../../base/show-value.ts'
import type { MockPriority } from '../../model/options.ts'
import { compileUrl, type UrlPattern } from '../url/url-pattern.ts'
import { isLiteralRank } from '../url/url-shape.ts'
import type { Candidate, Reorder } from './mock-table.ts'

function patternOf(url: string): UrlPattern {
  try {
    return compileUrl(url)
  } catch (error) {
    throw new Error(`[mockdock] The priority option has an invalid url "${url}": ${messageOf(error)}`)
  }
}

const keyOfUrl = (url: string): string => patternOf(url).source.toLowerCase()
const keyOf = ({ mock }: Candidate): string => mock.pattern.source.toLowerCase()

/** Listed urls go before all others but literal ones, which name the very path that was asked for. */
function globalOrder(urls: readonly string[]): Reorder {
  const places = new Map(urls.map((url, index) => [keyOfUrl(url), index]))
  const placeOf = (candidate: Candidate): number =>
    places.get(keyOf(candidate)) ?? (isLiteralRank(candidate.mock.pattern.rank) ? -1 : urls.length)
  return (candidates) => candidates.toSorted((a, b) => placeOf(a) - placeOf(b))
}

function lift(url: string, above: readonly string[], when: readonly string[]): Reorder {
  const key = keyOfUrl(url)
  const lower = new Set(above.map(keyOfUrl))
  const paths = when.map(patternOf)
  return (candidates, path) => {
    const first = candidates.findIndex((candidate) => lower.has(keyOf(candidate)))
    if (first === -1 || (paths.length > 0 && !paths.some((pattern) => pattern.match(path)))) return candidates
    const rest = candidates.slice(first)
    return [
      ...candidates.slice(0, first),
      ...rest.filter((candidate) => keyOf(candidate) === key),
      ...rest.filter((candidate) => keyOf(candidate) !== key),
    ]
  }
}

/** The `priority` option as steps that each reorder the candidates. */
export function compilePriority({ global, special }: MockPriority = {}): Reorder[] {
  const lifts = Object.entries(special ?? {}).map(([url, value]) =>
    isRecord(value) ? lift(url, toList(value.rules), toList(value.when)) : lift(url, toList(value), []),
  )
  return global?.length ? [globalOrder(toList(global)), ...lifts] : lifts
}
