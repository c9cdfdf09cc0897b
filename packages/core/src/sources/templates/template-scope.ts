import { parseCookies } from '../../base/cookies.ts'
import { isPending } from '../../base/eventually.ts'
import type { MockRequest } from '../../model/request.ts'
import { placeholderImage } from './placeholder-image.ts'

export interface Faker {
  seed(seed?: number): unknown
  setDefaultRefDate(date?: Date): void
}

/** One filling-in of a template. */
export interface Scope {
  request: MockRequest
  /** The user's helpers, by name. */
  helpers: object
  faker: Faker | undefined
  seed: number | undefined
  now: Date
  cookies(): Record<string, string>
  /** Seeded when the template is. */
  Math: Math
  placeholderImage(options?: object): string
  /** Markup that we made ourselves, and so must not escape. */
  trusted: Set<string>
  index: number | undefined
  item: unknown
  /** `item`, with all its digits if it is a long number. */
  exactItem: unknown
  /** Items made so far, in the whole template. */
  made: { count: number }
  /** How many times the current place will be reached. */
  visits: number
}

/** Faker's dates count from now, which would make seeded data change by the second. */
const SEEDED_TODAY = new Date('2026-01-01T00:00:00Z')

function seededMath(seed: number): Math {
  let state = seed
  const random = (): number => {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32
  }
  return Object.create(Math, { random: { value: random } }) as Math
}

export function createScope(
  request: MockRequest,
  helpers: object,
  faker: Faker | undefined,
  seed: number | undefined,
): Scope {
  const trusted = new Set<string>()
  return {
    request,
    helpers,
    faker,
    seed,
    trusted,
    now: new Date(),
    Math,
    cookies: () => parseCookies(request.headers.cookie),
    placeholderImage: (options) => {
      const image = placeholderImage(options)
      trusted.add(image)
      return image
    },
    index: undefined,
    item: undefined,
    exactItem: undefined,
    made: { count: 0 },
    visits: 1,
  }
}

/** The seed holds for this synchronous run only, so other requests cannot draw from the same sequence. */
export function runSeeded(scope: Scope, make: (scope: Scope) => unknown): unknown {
  const { faker, seed } = scope
  if (seed === undefined) return make(scope)
  scope.Math = seededMath(seed)
  faker?.seed(seed)
  faker?.setDefaultRefDate(SEEDED_TODAY)
  try {
    return make(scope)
  } finally {
    faker?.seed()
    faker?.setDefaultRefDate()
  }
}

/** Goes on at once, or when `value` has arrived: at the same place, and with a seed that was drawn now. */
export function whenSettled(
  value: unknown,
  scope: Scope,
  next: (value: unknown, scope: Scope) => unknown,
): unknown {
  if (!isPending(value)) return next(value, scope)
  const seed = scope.seed === undefined ? undefined : Math.floor(scope.Math.random() * 2 ** 32)
  const later = { ...scope, seed }
  return Promise.resolve(value).then((settled) => runSeeded(later, () => next(settled, later)))
}

/** Collects values, some of which may still be on their way. */
export function gather<Result>(
  count: number,
  make: (position: number) => unknown,
  finish: (values: unknown[]) => Result,
): Result | Promise<Result> {
  const values: unknown[] = []
  let waits = false
  for (let position = 0; position < count; position++) {
    let value = make(position)
    if (isPending(value)) {
      const arriving = Promise.resolve(value)
      // A throw further on would leave nobody to hear of a rejection here.
      arriving.catch(() => {})
      value = arriving
      waits = true
    }
    values.push(value)
  }
  return waits ? Promise.all(values).then(finish) : finish(values)
}

/** A list, without the items that a false `$if` left out. */
export function gatherList(count: number, make: (position: number) => unknown): unknown {
  return gather(count, make, (items) => items.filter((item) => item !== undefined))
}
