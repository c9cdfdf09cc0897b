import { escapeRegExp } from '../../base/escape-regexp.ts'

const ORIGIN = /^[a-z*][a-z\d+.*-]*:\/\/[^/?]*/i
const DEFAULT_PORT = /^(http:.*):80$|^(https:.*):443$/

/** The origin that a url starts with, spelled as `URL` spells it. */
export function originIn(url: string): string | undefined {
  const written = url.startsWith('/') ? undefined : ORIGIN.exec(url)?.[0].replaceAll('\\', '')
  if (written === undefined) return undefined
  if (/^https?:[^*]*$/i.test(written) && URL.canParse(written)) return new URL(written).origin
  return written.toLowerCase().replace(DEFAULT_PORT, '$1$2')
}

const isLiteral = (pattern: string): boolean => !/\*|:[a-z_]/.test(pattern) || pattern.includes('[')

/** `pattern` is from `originIn`. In it, `*` stands for any text, and `:name` for a part of the host or for the port. */
export function matchesOrigin(pattern: string, origin: string): boolean {
  return pattern === origin || (!isLiteral(pattern) && new RegExp(`^${originSource(pattern)}$`).test(origin))
}

/** The source of a RegExp for such a pattern, with no anchors. */
export function originSource(pattern: string): string {
  if (isLiteral(pattern)) return escapeRegExp(pattern)
  return pattern
    .replace(/[.+?^${}()|\]]/g, '\\$&')
    .replace(/(?<![/.]):(?:\*|[a-z_]\w*)$/, '(:\\d+)?')
    .replace(/:[a-z_]\w*/g, '[^.:/]+')
    .replaceAll('*', '.*')
}
