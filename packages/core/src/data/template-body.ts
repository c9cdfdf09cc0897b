import { createHash } from 'node:crypto'
import { unescape } from 'node:querystring'
import type { MockHttpItem } from '../define/mock.ts'
import type { MockRequest } from '../define/request.ts'
import { TRAITS, type WithTraits } from '../define/traits.ts'
import { after, type Eventually } from '../http/eventually.ts'
import { parseRequestPath } from '../match/request-path.ts'
import { isRecord } from '../options/field-rules.ts'
import type { Scope } from './expression.ts'
import { placeholderImage } from './placeholder-image.ts'
import { compileTemplate, type TemplateSite } from './template.ts'

export interface Faker {
  seed(seed?: number): unknown
  setDefaultRefDate(date?: Date): void
}

/** What the templates of one mock file can reach. */
export interface TemplateContext {
  file: string
  seed: number | string | undefined
  helpers(): object
  include: TemplateSite['include']
  /** Called at load. The function that it returns loads faker on first use. */
  needFaker(file: string): () => Eventually<Faker>
}

/** Faker's dates count from now, which would make seeded data change by the second. */
const SEEDED_TODAY = new Date('2026-01-01T00:00:00Z')

/** Equal for one path and query, whatever the order of its keys. */
export function requestIdentity({ url = '/', query }: MockRequest): string {
  return JSON.stringify([
    parseRequestPath(url).path,
    Object.entries(query).sort(([a], [b]) => (a < b ? -1 : 1)),
  ])
}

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

function cookiesOf(header = ''): Record<string, string> {
  const pairs = [...header.matchAll(/([^\s;=]+)=\s*"?([^;"]*)/g)]
  return Object.fromEntries(pairs.reverse().map(([, name, value]) => [name!, unescape(value!)]))
}

function createScope(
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
    trusted,
    now: new Date(),
    Math: seed === undefined ? Math : seededMath(seed),
    cookies: () => cookiesOf(request.headers.cookie),
    placeholderImage: (options) => {
      const image = placeholderImage(options)
      trusted.add(image)
      return image
    },
    pending: [],
    index: undefined,
    item: undefined,
    made: 0,
    visits: 1,
  }
}

/** The type that the mock states, or that markup with no stated type implies. */
function typeOf({ template, type, headers, [TRAITS]: traits }: WithTraits<MockHttpItem>): string | undefined {
  const stated =
    isRecord(headers) && Object.entries(headers).find(([name]) => name.toLowerCase() === 'content-type')
  if (stated) return String(stated[1])
  if (type || traits?.isJsonDocument || typeof template !== 'string' || !/^\s*</.test(template)) return type
  return /^\s*<svg\b/.test(template)
    ? 'svg'
    : /^\s*<(?:!doctype html|html|body|div|p|h[1-6]|span|ul|table)\b/i.test(template)
      ? 'html'
      : 'xml'
}

/** Turns a mock's `template` into its `body` and `type`. Throws a `TemplateError` if it is written wrongly. */
export function templateBody(
  definition: WithTraits<MockHttpItem>,
  context: TemplateContext,
): Pick<MockHttpItem, 'body' | 'type'> {
  const type = typeOf(definition)
  const seed = definition.seed ?? context.seed
  let loadFaker: (() => Eventually<Faker>) | undefined
  const make = compileTemplate(definition.template, {
    files: [context.file],
    escapes: /xml|html?\b|svg/i.test(type ?? ''),
    include: context.include,
    onFaker: (file) => (loadFaker ??= context.needFaker(file)),
  })

  // All that is random happens in one synchronous run, so other requests cannot draw from the same sequence.
  const fill = (request: MockRequest, faker: Faker | undefined): unknown => {
    const ownSeed =
      seed === undefined
        ? undefined
        : createHash('sha256')
            .update(`${seed} ${requestIdentity(request)}`)
            .digest()
            .readUInt32BE()
    const scope = createScope(request, context.helpers(), faker, ownSeed)
    const seeded = ownSeed === undefined ? undefined : faker
    seeded?.seed(ownSeed)
    seeded?.setDefaultRefDate(SEEDED_TODAY)
    try {
      const value = make(scope)
      return scope.pending.length > 0
        ? Promise.all([value, ...scope.pending]).then(([whole]) => whole)
        : value
    } finally {
      seeded?.seed()
      seeded?.setDefaultRefDate()
    }
  }
  const quote = (value: unknown): unknown =>
    definition[TRAITS]?.isJsonDocument && typeof value === 'string' ? JSON.stringify(value) : value
  return {
    type,
    body: (request) =>
      after(
        after(loadFaker?.(), (faker) => fill(request, faker)),
        quote,
      ),
  }
}
