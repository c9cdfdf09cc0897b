const ORIGIN = /^[a-z*][a-z\d+.*-]*:\/\/[^/?]*/i
const DEFAULT_PORT = /^(http:.*):80$|^(https:.*):443$/

/** The origin that a url starts with, spelled as `URL` spells it. */
export function originIn(url: string): string | undefined {
  const written = url.startsWith('/') ? undefined : ORIGIN.exec(url)?.[0].replaceAll('\\', '')
  if (written === undefined) return undefined
  if (/^https?:[^*]*$/i.test(written) && URL.canParse(written)) return new URL(written).origin
  return written.toLowerCase().replace(DEFAULT_PORT, '$1$2')
}

/** `pattern` is from `originIn`. In it, `*` stands for any text, and `:name` for a part of the host or for the port. */
export function matchesOrigin(pattern: string, origin: string): boolean {
  if (pattern === origin) return true
  if (!/\*|:[a-z_]/.test(pattern) || pattern.includes('[')) return false
  const source = pattern
    .replace(/[.+?^${}()|\]]/g, '\\$&')
    .replace(/(?<![/.]):(?:\*|[a-z_]\w*)$/, '(:\\d+)?')
    .replace(/:[a-z_]\w*/g, '[^.:/]+')
    .replaceAll('*', '.*')
  return new RegExp(`^${source}$`).test(origin)
}
