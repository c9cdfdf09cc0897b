import { getExtension, toJson, type DescField, type JsonValue, type Message } from '@bufbuild/protobuf'
import { usualTexts, wordsOf, type Spot } from '@mockdock/data'
import RandExp from 'randexp'

/** A field's `buf.validate` rules in their JSON form, where a long number is text. */
export type Rules = Record<string, any>

const NONE: Rules = {}
const MAX_LENGTH = 10_000
const FORMATS: Record<string, string> = {
  email: 'email',
  hostname: 'hostname',
  address: 'hostname',
  ip: 'ipv4',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  uri: 'uri',
  uriRef: 'uri-reference',
  uuid: 'uuid',
}
const FIXED: Record<string, string> = {
  hostAndPort: 'example.com:443',
  ipWithPrefixlen: '192.0.2.10/24',
  ipv4WithPrefixlen: '192.0.2.10/24',
  ipv6WithPrefixlen: '2001:db8::1/64',
  ipPrefix: '192.0.2.0/24',
  ipv4Prefix: '192.0.2.0/24',
  ipv6Prefix: '2001:db8::/64',
}

const known = new WeakMap<DescField, Rules>()

export function rulesOf(field: DescField): Rules {
  if (!field.proto.options) return NONE
  if (!known.has(field)) {
    const extension = field.parent.file.dependencies
      .flatMap(({ extensions }) => extensions)
      .find(({ typeName }) => typeName === 'buf.validate.field')
    known.set(
      field,
      extension?.message
        ? (toJson(extension.message, getExtension(field.proto.options, extension) as Message) as Rules)
        : NONE,
    )
  }
  return known.get(field)!
}

/** How many items a list or a map gets, where `usual` would be made. */
export function countWithin({ repeated, map }: Rules, usual: number): number {
  const least = Number(repeated?.minItems ?? map?.minPairs ?? 0)
  return Math.min(
    Math.max(usual, least),
    Number(repeated?.maxItems ?? map?.maxPairs ?? MAX_LENGTH),
    MAX_LENGTH,
  )
}

function fromPattern(pattern: string, turn: number): string[] {
  try {
    const generator = new RandExp(pattern)
    let state = turn + 1
    generator.randInt = (least, most) =>
      least +
      (((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 8) %
        (Math.min(most - least, 64) + 1))
    return [8, 8, 3, 3, 1, 16, 16, 32, 64].map((max) => Object.assign(generator, { max }).gen())
  } catch {
    // RE2 has syntax that JavaScript lacks.
    return []
  }
}

function textWithin(made: string, rules: Rules, spot: Spot): string {
  const {
    prefix = '',
    suffix = '',
    contains = '',
    pattern,
    notContains,
  } = rules as Record<string, string | undefined>
  const format = Object.keys(rules).find((name) => rules[name] === true && name in FORMATS)
  const fixed = Object.keys(FIXED).find((name) => rules[name])
  if (fixed) return FIXED[fixed]!
  const uuid = usualTexts(spot, '', 'uuid')[0]!.replaceAll('-', '')
  if (rules.tuuid || rules.ulid) return rules.tuuid ? uuid : `01${uuid.slice(8).toUpperCase()}`
  const least = Math.min(
    Number(rules.len ?? rules.lenBytes ?? rules.minLen ?? rules.minBytes ?? 0),
    MAX_LENGTH,
  )
  const most = Number(rules.len ?? rules.lenBytes ?? rules.maxLen ?? rules.maxBytes ?? Infinity)
  const usual = format ? usualTexts(spot, wordsOf(spot.name), FORMATS[format]) : [made]
  const room = (limit: number): number => Math.max(0, limit - prefix.length - contains.length - suffix.length)
  const sized = (text: string): string =>
    prefix + text.padEnd(room(least), 'x').slice(0, room(most)) + contains + suffix
  const matches = (text: string): boolean =>
    pattern === undefined || fromPattern(pattern, 0).length === 0 || new RegExp(pattern).test(text)
  const candidates = [
    ...usual,
    sized(usual[0]!),
    sized(uuid),
    ...(pattern === undefined ? [] : fromPattern(pattern, spot.turn)),
  ]
  const fits = (text: string): boolean =>
    text.length >= least &&
    text.length <= most &&
    text.startsWith(prefix) &&
    text.endsWith(suffix) &&
    text.includes(contains) &&
    !(notContains && text.includes(notContains)) &&
    !rules.notIn?.includes(text) &&
    matches(text)
  return candidates.find(fits) ?? candidates[0]!
}

/** A number, or a time or a duration as one. A lower bound above the upper one asks for a value outside them. */
function numberWithin(
  made: number,
  rules: Rules,
  read: (value: any) => number,
  step: number,
  turn: number,
): number {
  const [gt, gte, lt, lte] = ['gt', 'gte', 'lt', 'lte'].map((name) =>
    rules[name] === undefined ? undefined : read(rules[name]),
  )
  const [low, high] = [gt ?? gte ?? -Infinity, lt ?? lte ?? Infinity]
  const isAbove = (value: number): boolean => (gt === undefined ? value >= low : value > low)
  const isBelow = (value: number): boolean => (lt === undefined ? value <= high : value < high)
  const fits = (value: number): boolean =>
    Number.isFinite(value) &&
    (low > high ? isAbove(value) || isBelow(value) : isAbove(value) && isBelow(value)) &&
    !rules.notIn?.map(read).includes(value)
  return (
    [
      made,
      low + step * (turn + 1),
      high - step * (turn + 1),
      low + step,
      high - step,
      low,
      high,
      (low + high) / 2,
      made + step,
    ].find(fits) ?? made
  )
}

/** The made value if it keeps the rules, or else the nearest that does. Rules written in CEL are not read. */
export function valueWithin(
  made: JsonValue,
  field: DescField,
  all: Rules | undefined,
  spot: Spot,
): JsonValue {
  const [type, rules] =
    Object.entries<Rules>(all ?? NONE).find(
      ([name, each]) =>
        typeof each === 'object' && !Array.isArray(each) && !/^(?:repeated|map|any)$/.test(name),
    ) ?? []
  if (!rules) return all?.required && made === false ? true : made
  const listed = (rules.const === undefined ? (rules.in ?? rules.example) : [rules.const]) as
    | JsonValue[]
    | undefined
  const { turn } = spot
  if (type === 'enum') {
    const allowed = field.enum!.values.filter(({ number }) =>
      listed ? listed.includes(number) : number !== 0 && !rules.notIn?.includes(number),
    )
    return allowed.some(({ name }) => name === made) ? made : (allowed[turn % allowed.length]?.name ?? made)
  }
  if (listed) return listed[turn % listed.length]!
  if (type === 'string') return textWithin(made as string, rules, spot)
  if (type === 'bytes') {
    const length = rules.len ?? (rules.ip || rules.ipv4 ? 4 : rules.ipv6 || rules.uuid ? 16 : undefined)
    const parts = Object.fromEntries(
      ['prefix', 'suffix', 'contains'].map((name) => [name, atob(rules[name] ?? '')]),
    )
    return btoa(
      textWithin(
        atob(made as string),
        { len: length, minLen: rules.minLen, maxLen: rules.maxLen, ...parts },
        spot,
      ),
    )
  }
  if (type === 'duration')
    return `${numberWithin(Number.parseFloat(made as string), rules, Number.parseFloat, 1, turn)}s`
  if (type === 'timestamp') {
    const now = new Date().toISOString()
    const step = Math.min(86_400_000, Number.parseFloat(rules.within ?? 'Infinity') * 500)
    const bounds = rules.gtNow
      ? { gt: now }
      : rules.within
        ? { lt: now, gt: new Date(Date.now() - step * 2).toISOString() }
        : rules
    return new Date(numberWithin(Date.parse(made as string), bounds, Date.parse, step, 0))
      .toISOString()
      .replace('.000', '')
  }
  if (type === 'bool' || type === 'fieldMask') return made
  const number = numberWithin(Number(made), rules, Number, 1, turn)
  return typeof made === 'string' ? String(BigInt(Math.round(number))) : number
}
