import { noteDigitsFrom } from './exact-json.ts'
import { jsonSourceOf } from './json-source.ts'

const noted = new WeakSet<object>()

/** Notes the digits that a JSON body's long numbers were sent with. Its fields stay as they are. */
export function keepBodyDigits(body: unknown): void {
  const text = typeof body === 'object' && body !== null && !noted.has(body) && jsonSourceOf(body)
  if (!text) return
  noted.add(body)
  noteDigitsFrom(text.replace(/^\ufeff/, ''), body)
}
