// Where a recorded request has a stand-in or `[redacted]`, any value fits. So a request is found without the
// key that made the stand-in, and whatever rules took the value for a secret.
import { isRecord } from '../../base/field-rules.ts'
import { holdsReplaced, keptPieces, REDACTED, withoutStandIns } from '../secrets/stand-in.ts'

/** The texts of a value that hold a wildcard, under the names and indexes that lead to them. */
export type Wildcards = string | { [name: string]: Wildcards }

const ANY_STAND_IN = `redacted-${'0'.repeat(23)}`
/** A shorter segment is a word of another route. */
const SHORTEST_IN_PATH = 8

export function wildcardsOf(value: unknown): Wildcards | undefined {
  if (typeof value === 'string')
    return holdsReplaced(value) ? withoutStandIns(value, ANY_STAND_IN) : undefined
  if (typeof value !== 'object' || value === null) return undefined
  const fields = Object.entries(value).flatMap(([name, field]) => {
    const inner = wildcardsOf(field)
    return inner === undefined ? [] : [[name, inner] as const]
  })
  return fields.length > 0 ? Object.fromEntries(fields) : undefined
}

function fitsText(
  pieces: string[],
  text: string,
  isValue: (gap: string, before: string) => boolean,
): boolean {
  if (!text.startsWith(pieces[0]!)) return false
  let position = pieces[0]!.length
  return pieces.slice(1).every((piece, index) => {
    const isLast = index === pieces.length - 2
    const start = isLast ? text.length - piece.length : text.indexOf(piece, position)
    const fits =
      start >= position &&
      text.startsWith(piece, start) &&
      isValue(text.slice(position, start), pieces[index]!)
    position = start + piece.length
    return fits
  })
}

/** `value` with the wildcards in place of what it has there. Nothing if they do not fit it. */
export function withWildcards(value: unknown, wildcards: Wildcards): unknown {
  if (wildcards === REDACTED) return value === undefined ? undefined : wildcards
  if (typeof wildcards === 'string') {
    if ((typeof value !== 'string' && typeof value !== 'number') || value === '') return undefined
    // A parameter's value ends where the next parameter begins.
    const isValue = (gap: string, before: string): boolean => !(before.endsWith('=') && gap.includes('&'))
    return fitsText(keptPieces(wildcards), String(value), isValue) ? wildcards : undefined
  }
  if (!Array.isArray(value) && !isRecord(value)) return undefined
  const fields = new Map(Object.entries(value))
  for (const [name, inner] of Object.entries(wildcards)) {
    const field = withWildcards(fields.get(name), inner)
    if (field === undefined) return undefined
    fields.set(name, field)
  }
  return Array.isArray(value) ? [...fields.values()] : Object.fromEntries(fields)
}

/** Both are as `routeOf` gives them. */
export function fitsRoute(recorded: string, asked: string): boolean {
  if (recorded === asked) return true
  const isSecret = (gap: string): boolean =>
    gap.length >= SHORTEST_IN_PATH && !gap.includes('/') && /[\dA-Z]/.test(gap)
  return recorded.includes(REDACTED) && fitsText(recorded.split(REDACTED), asked, isSecret)
}
