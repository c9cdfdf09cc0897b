import { entriesOf } from './document.ts'

const NAMED: Record<string, string> = {
  ok: '200',
  success: '200',
  created: '201',
  accepted: '202',
  nocontent: '204',
  default: 'default',
}

/** `204`, from `204 NO_CONTENT`, `HTTP_204` or `No Content`; and `2xx`, from `2XX` or `20x`. */
function codeOf(key: string): string | undefined {
  const text = key.toLowerCase()
  const [, code, range] = /(?<!\d)(?:([1-5]\d\d)|([1-5])[\dx]x)(?!\d)/.exec(text) ?? []
  const name = text.replace(/[^a-z]/g, '')
  return code ?? (range ? `${range}xx` : Object.hasOwn(NAMED, name) ? NAMED[name] : undefined)
}

/** An operation's responses by code, range or `default`. Of two keys for one code, the plain one counts. */
export function byStatus(responses: unknown, warn: (message: string) => void): [string, unknown][] {
  const found = new Map<string, unknown>()
  for (const [key, response] of entriesOf(responses)) {
    if (key.startsWith('x-')) continue
    const code = codeOf(key)
    if (!code)
      warn(
        `has the response "${key}", which is ignored. Name it by a status, a range such as 4XX, or default.`,
      )
    else if (!found.has(code) || key.toLowerCase() === code) found.set(code, response)
  }
  return [...found]
}
