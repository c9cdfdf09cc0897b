import type { Mock } from '../mock/normalize.ts'
import { isWebSocketMock } from '../mock/normalize.ts'
import { isRecord } from '../../base/field-rules.ts'
import { onceForEach } from '../../base/once-for-each.ts'
import { compareMocks } from './mock-table.ts'
import { yields } from './rank.ts'

/** Not after a word or a backslash, where the name tells `/ships:list` from `/ships:purge`. */
const PARAMETER_NAME = /(?<![\p{L}\p{N}_\\])([:*])(?:\w+|"\w+")/gu

function isPlainData(value: unknown): boolean {
  if (typeof value === 'function' || value instanceof RegExp || value === undefined) return false
  return (!isRecord(value) && !Array.isArray(value)) || Object.values(value).every(isPlainData)
}

// Each mock of a url is compared with all the earlier ones.
const wantsPlainData = onceForEach(({ wanted }: { wanted: unknown }) => isPlainData(wanted))
const sentFor = onceForEach(({ wanted }: { wanted: unknown }) => asText(wanted))

/** Whether every request that meets `later`'s conditions is sure to meet `earlier`'s. */
function asksLess({ conditions: earlier }: Mock, { conditions: later }: Mock): boolean {
  if (!earlier) return true
  if (!later || earlier.custom) return false
  const { body } = earlier
  return (
    earlier.head.every((asked) =>
      later.head.some(
        (own) => own.part === asked.part && wantsPlainData(asked) && !asked.check(sentFor(own), true),
      ),
    ) &&
    (!body || (wantsPlainData(body) && !body.check(later.body?.wanted, false)))
  )
}

function asText(wanted: unknown): unknown {
  return JSON.parse(
    JSON.stringify(wanted, (_, value: unknown) =>
      ['number', 'boolean', 'bigint'].includes(typeof value) ? String(value) : value,
    ) ?? 'null',
  )
}

function covers(earlier: Mock, later: Mock, method: string, scene: string | undefined): boolean {
  return (
    (earlier.methods.includes(method) || earlier.methods.includes('*')) &&
    (earlier.scenes.length === 0 || (scene !== undefined && earlier.scenes.includes(scene))) &&
    (!earlier.traits.offers || !later.traits.offers || earlier.traits.offers === later.traits.offers) &&
    (!earlier.traits.protocol || earlier.traits.protocol.path === later.traits.protocol?.path) &&
    asksLess(earlier, later)
  )
}

/** The mocks that can never answer, each with an earlier one for the same paths that takes its requests. */
export function findShadowed(mocks: readonly Mock[], originsCount = false): { mock: Mock; by: Mock }[] {
  const earlierByPaths = new Map<string, Mock[]>()
  return mocks.toSorted(compareMocks).flatMap((mock) => {
    const { rank, source } = mock.pattern
    const paths = `${isWebSocketMock(mock) || (originsCount && mock.origin) || false} ${rank === '' ? source : source.toLowerCase().replace(PARAMETER_NAME, '$1')}`
    const earlier = earlierByPaths.get(paths) ?? []
    const takers = mock.methods.flatMap((method) =>
      (mock.scenes.length > 0 ? mock.scenes : [undefined]).map((scene) =>
        earlier.find((other) => covers(other, mock, method, scene)),
      ),
    )
    earlier.push(mock)
    earlierByPaths.set(paths, earlier)
    // A resource's operation is there to be overridden.
    return !yields(mock) && takers.every((taker) => taker !== undefined) ? [{ mock, by: takers[0]! }] : []
  })
}
