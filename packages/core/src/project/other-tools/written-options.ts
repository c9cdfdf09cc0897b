import { posix } from 'node:path'

const STRING_OR_COMMENT = /(['"`])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|\/\*[^]*?\*\//g
const STRING = /(['"`])((?:\\.|(?!\1)[^\\\n])*)\1/g
const PATH_CALL =
  /^(?:\w+\.)?(?:resolve|join)\(\s*(?:(?:__dirname|import\.meta\.dirname|process\.cwd\(\))\s*,)?/

export function withoutComments(code: string): string {
  return code.replace(STRING_OR_COMMENT, (found, quote?: string) => (quote ? found : ''))
}

/** The code from `start` up to a comma or a closing bracket that is not its own. */
function expressionAt(code: string, start: number): string {
  const blanked = code.slice(start).replace(STRING, (found) => '_'.repeat(found.length))
  let depth = 0
  for (const { 0: mark, index } of blanked.matchAll(/[()[\]{},]/g)) {
    if ('([{'.includes(mark)) depth++
    else if (depth === 0) return code.slice(start, start + index).trim()
    else if (mark !== ',') depth--
  }
  return code.slice(start).trim()
}

/** The expression that follows the first match of `lead`. */
export function expressionAfter(code: string, lead: RegExp): string | undefined {
  const found = lead.exec(code)
  return found ? expressionAt(code, found.index + found[0].length) : undefined
}

/** The code of an option's value. */
export function optionIn(code: string, name: string): string | undefined {
  const isShorthand = new RegExp(`[{,]\\s*${name}\\s*[,}]`).test(code)
  return (
    expressionAfter(code, new RegExp(`[{,]\\s*['"]?${name}['"]?\\s*:`)) ?? (isShorthand ? name : undefined)
  )
}

/** The value of a string, a list of strings or a path joined from strings. Nothing if only running it would tell. */
export function stringsOf(expression: string): string[] | undefined {
  const inner = expression.replace(PATH_CALL, '')
  if (inner.includes('${') || /[^\s,[\])]/.test(inner.replace(STRING, ''))) return undefined
  const strings = [...inner.matchAll(STRING)].map((found) => found[2]!.replace(/\\(.)/g, '$1'))
  return inner === expression ? strings : [posix.join(...strings)]
}

/** A path as an option takes it: `./mock/` is `mock`. */
export function tidyPath(path: string): string {
  return posix.join(path.replaceAll('\\', '/'), '.')
}
