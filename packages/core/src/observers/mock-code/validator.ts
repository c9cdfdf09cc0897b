import { isRecord } from '../../base/field-rules.ts'
import { isLongInteger } from '../recording/long-numbers.ts'
import { holdsReplaced, keptPieces } from '../secrets/stand-in.ts'
import { Code, patternLiteral, patternOf } from './js-literal.ts'

export interface ConditionOptions {
  isJson: boolean
  /** Whether the order and length of a list may be all that tells two requests apart. */
  isExact: boolean
  /** For a text that holds a stand-in, those of which the request must show one. Default: any value will do. */
  wantedIn?(text: string): string[]
}

function isDigest(value: unknown): boolean {
  return isRecord(value) && 'sha256' in value && 'size' in value
}

/** The text around a secret, with any value in its place. */
function aroundSecrets(text: string, wanted: string[] = []): Code | undefined {
  const pieces = keptPieces(text)
  if (pieces.join('') === '') return wanted.length > 0 ? patternLiteral(wanted.join('|')) : undefined
  const shows = wanted.length > 0 ? `(?=[^]*(?:${wanted.join('|')}))` : ''
  return patternLiteral(`^${shows}${pieces.map(patternOf).join('[^]*')}$`)
}

/** What a validator can ask of a masked value: no secret, and no file, of which only a digest is known. */
export function conditionFor(value: unknown, options: ConditionOptions): unknown {
  if (value instanceof Code) return value
  if (isDigest(value)) return undefined
  if (typeof value === 'string' && holdsReplaced(value))
    return aroundSecrets(value, options.wantedIn?.(value))
  // A recording holds it as a string either way, and a mock is given the number rounded.
  if (options.isJson && typeof value === 'string' && isLongInteger(value))
    return new Code(`(id: unknown) => id === '${value}' || id === ${value}`)
  if (typeof value !== 'object' || value === null) return value
  const isList = Array.isArray(value)
  // A list in a validator matches in any order, and an object by position. In text, a list of one is its value.
  const isByPosition =
    isList && options.isExact && (options.isJson || (value.length > 1 && !value.some(isDigest)))
  const parts = Object.entries(value)
    .map(([name, field]) => [name, conditionFor(field, options)] as const)
    .filter(([, condition]) => condition !== undefined)
  if (isByPosition) return { ...Object.fromEntries(parts), length: value.length }
  if (parts.length === 0) return options.isExact && options.isJson ? {} : undefined
  return isList ? parts.map(([, condition]) => condition) : Object.fromEntries(parts)
}

/** A mock's `validator`, if it has anything to ask. */
export function validatorOf(parts: Record<string, unknown>): object | undefined {
  const asked = Object.entries(parts).filter(
    ([, part]) => part !== undefined && !(isRecord(part) && Object.keys(part).length === 0),
  )
  return asked.length > 0 ? Object.fromEntries(asked) : undefined
}
