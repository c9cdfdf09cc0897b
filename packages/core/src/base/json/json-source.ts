import { hasLongRun } from './number-spelling.ts'

const sources = new WeakMap<object, string>()

/** `request.body` holds doubles, so whoever must keep a long number's digits needs the text. */
export function rememberJsonSource(body: unknown, text: string): void {
  if (typeof body === 'object' && body !== null && hasLongRun(text)) sources.set(body, text)
}

/** The JSON that a request's body was parsed from. Nothing if parsing cannot have lost a digit. */
export function jsonSourceOf(body: object): string | undefined {
  return sources.get(body)
}
