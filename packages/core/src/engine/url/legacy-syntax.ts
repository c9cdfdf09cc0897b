export interface TranslatedUrl {
  /** In path-to-regexp 8 syntax. */
  path: string
  /** The query string that followed the path. */
  search: string
  /** What `:id(\d+)` asks of a parameter. */
  constraints?: Map<string, RegExp>
  /** Wildcards that the older syntax gave as one string, not a list. */
  joined?: Set<string>
}

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`
const SYNTAX = new RegExp(
  [
    String.raw`\\.`,
    String.raw`(?<lead>[/.]?):(?<name>${NAME})(?:\((?<custom>(?:\\.|[^()\\]|\([^()]*\))+)\))?(?<modifier>\?(?=$|[/?.])|[*+](?=$|[/?]))?`,
    String.raw`(?<slash>/?)(?:\(\.\*\)|\*+(?![\p{ID_Start}$_"*]))`,
    String.raw`(?<groupEnd>\})\?(?=$|[/?.{])`,
    String.raw`\?(?<search>.*)$`,
  ].join('|'),
  'gsu',
)

/** A colon straight after a parameter cannot start another, so `/ships/:id:dock` means a custom method. */
const CUSTOM_METHOD = new RegExp(
  String.raw`\\.|([:*](?:${NAME}|"[^"]*")(?:\((?:\\.|[^()\\])+\))?\}?):(?=\w)`,
  'gu',
)

/** Rewrites `*`, `:id?`, `:p*`, `:p+`, `(.*)` and `:id(\d+)`, and splits off the query. */
export function translateUrl(written: string): TranslatedUrl {
  const url = written.replace(/^[^?]*/, (path) =>
    path.replace(CUSTOM_METHOD, (text, parameter?: string) => (parameter ? `${parameter}\\:` : text)),
  )
  const result: TranslatedUrl = { path: url, search: '' }
  if (!/[*?+(]/.test(url)) return result
  let unnamed = 0

  const textWildcard = (lead: string, name: string, rest: string): string => {
    ;(result.joined ??= new Set()).add(name)
    return rest.startsWith('/') ? `${lead}*"${name}"` : `{${lead}*"${name}"}`
  }

  result.path = url.replace(SYNTAX, (text: string, ...args: unknown[]) => {
    const groups = args.at(-1) as Record<string, string | undefined>
    const { lead = '', name, custom, modifier, slash, groupEnd, search } = groups
    const rest = url.slice((args.at(-3) as number) + text.length)
    if (search !== undefined) {
      result.search = search
      return ''
    }
    if (slash !== undefined) return textWildcard(slash, String(unnamed++), rest)
    if (name === undefined) return groupEnd ?? text
    if (custom === '.*' && modifier !== '*' && modifier !== '+') return textWildcard(lead, name, rest)
    if (custom) (result.constraints ??= new Map()).set(name, new RegExp(`^(?:${custom})$`, 'i'))
    if (modifier === '?') return `{${lead}:${name}}`
    if (modifier === '*') return `{${lead}*${name}}`
    if (modifier === '+') return `${lead}*${name}`
    return custom ? `${lead}:"${name}"` : text
  })
  return result
}
