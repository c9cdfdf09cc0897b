import { groupBy } from '../../base/group-by.ts'
import { spellValue } from '../../base/spell-value.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { Mock } from './normalize.ts'

type Pairs = Map<Mock, Mock>
type Feature = (mock: Mock) => string

/** What a mock matches, but for its validator. */
export function routeOf({ file, definition, methods, scenes }: Mock): string {
  const { url, ws } = definition
  return JSON.stringify([file, String(url), ws === true, methods.toSorted(), scenes.toSorted()])
}

const spell = (value: unknown): string => spellValue(value, { depth: 10, showsSource: true })
const validatorOf: Feature = ({ definition }) => spell((definition as MockHttpItem).validator)

const answerOf: Feature = ({ definition }) => {
  const {
    url: _url,
    method: _method,
    scene: _scene,
    validator: _validator,
    ...answer
  } = definition as MockHttpItem
  return spell(answer)
}

const onRoute =
  (feature: Feature): Feature =>
  (mock) =>
    routeOf(mock) + feature(mock)

const contentOf: Feature = (mock) => validatorOf(mock) + answerOf(mock)

/** Pairs the mocks that share a feature, in their order, where each side has the same number of them. */
function pairBy(feature: Feature, before: readonly Mock[], after: readonly Mock[], most = Infinity): Pairs {
  const pairs: Pairs = new Map()
  if (before.length === 0 || after.length === 0) return pairs
  const later = groupBy(after, feature)
  for (const [key, group] of groupBy(before, feature)) {
    if (group.length <= most && group.length === later.get(key)?.length)
      for (const [index, mock] of group.entries()) pairs.set(mock, later.get(key)![index]!)
  }
  return pairs
}

/** Which of a file's mocks each has become in an edit. One that is gone, or could be either of two, is left out. */
export function pairMocks(earlier: readonly Mock[], later: readonly Mock[]): Pairs {
  const pairs: Pairs = new Map()
  const [before, after] = [new Set(earlier), new Set(later)]
  const find = (feature: Feature, most?: number): Pairs => pairBy(feature, [...before], [...after], most)
  const settle = (found: Iterable<[Mock, Mock]>, isSure = true): void => {
    for (const [from, to] of found) {
      if (isSure) pairs.set(from, to)
      before.delete(from)
      after.delete(to)
    }
  }

  // Most mocks are alone on their route, so their bodies need not be compared.
  settle(find(routeOf, 1))
  const byName = find(
    onRoute(({ definition }) => definition.name ?? ''),
    1,
  )
  settle([...byName].filter(([{ definition }]) => definition.name))
  settle(find(onRoute(contentOf)))

  // One of the two was edited. If the validator points to one mock and the answer to another, neither counts.
  const clues = [...find(onRoute(validatorOf)), ...find(onRoute(answerOf))]
  const isDisputed = ([from, to]: [Mock, Mock]): boolean =>
    clues.some(([otherFrom, otherTo]) => (from === otherFrom) !== (to === otherTo))
  for (const clue of clues) settle([clue], !isDisputed(clue))

  // Its url, method or scene was edited.
  settle(find(contentOf, 1))
  return pairs
}
