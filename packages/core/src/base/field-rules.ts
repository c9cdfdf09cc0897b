import { LOG_LEVELS } from './logger.ts'
import { nearestName } from './nearest-name.ts'
import { showValue } from './show-value.ts'

/** What one option or mock field may hold. */
export interface Rule {
  accepts: (value: unknown) => boolean
  wanted: string
  /** The rules for its own fields, when it is an object. */
  fields?: Rules
}
export type Rules = Readonly<Record<string, Rule>>

export interface FieldIssues {
  /** Unknown names, which are ignored. */
  unknown: string[]
  /** Values that cannot be used. */
  invalid: string[]
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function toList<Item>(value: Item | readonly Item[] | undefined | null): readonly Item[] {
  if (value == null) return []
  return Array.isArray(value) ? (value as readonly Item[]) : [value as Item]
}

export function rule(wanted: string, accepts: Rule['accepts']): Rule {
  return { wanted, accepts }
}

export function either(...rules: Rule[]): Rule {
  return {
    wanted: rules.map(({ wanted }) => wanted).join(' or '),
    accepts: (value) => rules.some(({ accepts }) => accepts(value)),
    fields: rules.find(({ fields }) => fields)?.fields,
  }
}

export function objectWith(fields: Rules): Rule {
  return { ...anObject, fields }
}

export const anything = rule('anything', () => true)
export const aBoolean = rule('true or false', (value) => typeof value === 'boolean')
export const aString = rule('a string', (value) => typeof value === 'string')
export const aFunction = rule('a function', (value) => typeof value === 'function')
export const anObject = rule('an object', isRecord)
export const strings = rule('a string or a list of strings', (value) => toList(value).every(aString.accepts))
export const aLogLevel = either(
  aBoolean,
  rule(`one of ${LOG_LEVELS.join(', ')}`, (value) => LOG_LEVELS.some((level) => level === value)),
)

/** Each issue reads on from its subject: "mock/a.ts:3 has " + issue. */
export function checkFields(
  value: object,
  rules: Rules,
  noun: string,
  path = '',
  issues: FieldIssues = { unknown: [], invalid: [] },
): FieldIssues {
  for (const name of Object.keys(value)) {
    const field = (value as Record<string, unknown>)[name]
    const fieldRule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!fieldRule) {
      const nearest = nearestName(name, Object.keys(rules))
      const hint = nearest ? `Did you mean "${path}${nearest}"?` : `Known: ${Object.keys(rules).join(', ')}.`
      issues.unknown.push(`an unknown ${noun} "${path}${name}", which is ignored. ${hint}`)
    } else if (field == null) {
      continue
    } else if (!fieldRule.accepts(field)) {
      issues.invalid.push(`an invalid ${path}${name} ${showValue(field)}: it must be ${fieldRule.wanted}.`)
    } else if (fieldRule.fields && isRecord(field)) {
      checkFields(field, fieldRule.fields, noun, `${path}${name}.`, issues)
    }
  }
  return issues
}
