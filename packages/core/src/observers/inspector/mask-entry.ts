import { toList } from '../../base/field-rules.ts'
import { maskBody, maskHeader, maskUrl } from '../secrets/http-parts.ts'
import type { Masker } from '../secrets/masker.ts'
import { Secrets } from '../secrets/secrets.ts'
import { targetOf } from './describe-entry.ts'
import { JOURNAL } from './journal-keeper.ts'
import type { JournalEntry } from './journal.ts'
import type { ControlParts } from './routes.ts'

export interface Pair {
  name: string
  value: string
}

export function maskedHeaders(masker: Masker, headers: object, isSent: boolean): Pair[] {
  return Object.entries(headers)
    .filter(([name]) => !name.startsWith(':'))
    .flatMap(([name, values]) =>
      toList(values as string | string[]).map((value) => ({
        name,
        value: maskHeader(masker, name, String(value), isSent),
      })),
    )
}

/** The request's body, if it is text. It is cut where the journal cut it. */
export function sentTextOf(
  entry: JournalEntry,
  { decompress }: ControlParts,
): { text: string; isWhole: boolean } {
  const body = entry.requestBody?.read(entry.requestHeaders['content-encoding'], decompress)
  return { text: body?.text ?? '', isWhole: !body || !(body.isBinary || body.isTruncated) }
}

/** Shows the masker all of a request, and the headers of its answer. */
export function readEntry(masker: Masker, entry: JournalEntry, parts: ControlParts): void {
  maskUrl(masker, targetOf(entry))
  maskedHeaders(masker, entry.requestHeaders, true)
  maskedHeaders(masker, entry.responseHeaders, false)
  maskBody(masker, sentTextOf(entry, parts).text, entry.requestHeaders['content-type'], true)
}

/** Knows what travelled as a credential in any request of the journal, since any answer may repeat it. */
export function journalSecrets(parts: ControlParts): Secrets {
  const secrets = new Secrets(parts.secrets)
  for (const entry of parts.states.current.of(JOURNAL).list())
    secrets.learn((masker) => readEntry(masker, entry, parts))
  return secrets
}
