import { HttpError } from '../../../base/http-error.ts'
import { percentDecode } from '../../../base/query.ts'
import type { MockDraft } from '../../../model/draft-types.ts'
import { literalUrl } from '../../mock-code/mock-file.ts'
import { holdsReplaced } from '../../secrets/stand-in.ts'

const MAX_STEM = 80

const ID_FORMS = [
  /^\d+$/,
  /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
  // A hash, an ObjectId, a ULID or a nanoid.
  /^(?=(?:\D*\d){2})(?![a-z\d]+(?:-[a-z\d]+){2})[\w-]{12,}$/,
  // A kind and a number or a key: `INV-1042`, `cus_9s6XKz`.
  /^[a-z]{1,8}(?:[-_]\d{2,}|_(?=[a-z]*\d)[a-z\d]{6,})$/i,
]

/** `userId` for the segment after `users`. */
function nameAfter(segment: string): string {
  const noun = segment
    .replace(/ies$/, 'y')
    .replace(/(?<!s)s$/, '')
    .replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase())
  return /^[a-z]\w*$/i.test(noun) ? `${noun}Id` : 'id'
}

export interface DraftUrl extends Pick<MockDraft, 'ids'> {
  pattern: string
  /** For a file's name on any system. */
  words: string
}

/** A segment's position counts from 1 after the first slash. `path` is masked, and a secret in it becomes a parameter. */
export function draftUrl(path: string, params: readonly number[]): DraftUrl {
  const segments = path.split('/')
  const stray = params.find((position) => !segments[position])
  if (stray !== undefined)
    throw new HttpError(400, `The path has no segment at the position ${stray} of "params". The first is 1.`)

  const isSecret = segments.map(holdsReplaced)
  const isId = segments.map(
    (segment, position) =>
      !isSecret[position] && (params.includes(position) || ID_FORMS.some((form) => form.test(segment))),
  )
  const taken = new Set<string>()
  const names = segments.map((_, position) => {
    if (!isId[position] && !isSecret[position]) return undefined
    const wanted = isSecret[position]
      ? 'token'
      : position === isId.lastIndexOf(true)
        ? 'id'
        : nameAfter(segments[position - 1]!)
    const name = taken.has(wanted) ? `${wanted}${position}` : wanted
    taken.add(name)
    return name
  })
  const used = names.map((name, position) =>
    isSecret[position] || params.includes(position) ? name : undefined,
  )
  return {
    ids: segments.flatMap((text, position) =>
      isId[position] ? [{ position, text, name: names[position]! }] : [],
    ),
    pattern: segments
      .map((segment, position) => (used[position] ? `:${used[position]}` : literalUrl(segment)))
      .join('/'),
    words: segments
      .map((segment, position) => used[position] ?? percentDecode(segment))
      .join('-')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .slice(0, MAX_STEM)
      .replace(/^-|-$/g, ''),
  }
}
