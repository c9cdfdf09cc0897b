import JSON5 from 'json5'

const TOKEN = /"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/|[[\]{},:]|[^\s"'/[\]{},:]+/g

interface Member {
  name: string
  /** Where its name starts, and where its value starts and ends. */
  at: number
  start: number
  end: number
}

/** The top-level members of a valid JSON or JSON5 object. */
function membersOf(text: string): Member[] {
  const members: Member[] = []
  let member: Member | undefined
  let level = 0
  // With escapes masked, a string ends at the next quote.
  for (const { 0: token, index } of text.replace(/\\["'\\]/g, '__').matchAll(TOKEN)) {
    if (token.startsWith('/')) continue
    const end = index + token.length
    if (token === '}' || token === ']') level--
    if (level === 1 && token === ',') member = undefined
    else if (level === 1 && !member) {
      const [name] = Object.keys(JSON5.parse(`{${text.slice(index, end)}:0}`))
      members.push((member = { name: name!, at: index, start: -1, end }))
    } else if (level > 0 && member && token !== ':') {
      if (member.start === -1) member.start = index
      member.end = end
    }
    if (token === '{' || token === '[') level++
  }
  return members
}

/**
 * Puts JSON texts, indented by two spaces, in the place of some members' values. All else keeps its
 * characters, and so its order, digits and comments. Throws if a member is not there.
 */
export function replaceValues(text: string, values: ReadonlyMap<string, string>): string {
  // Of two members with one name, the last counts.
  const members = new Map(membersOf(text).map((member) => [member.name, member]))
  const missing = [...values.keys()].find((name) => !members.has(name))
  if (missing !== undefined) throw new Error(`it does not have "${missing}" any more.`)
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  let result = text
  for (const { name, at, start, end } of [...members.values()].sort((a, b) => b.at - a.at)) {
    const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', at) + 1, at))![0]
    const value = values
      .get(name)
      ?.replace(
        /\n((?: {2})*)/g,
        (_, own: string) => newline + indent + (indent || '  ').repeat(own.length / 2),
      )
    if (value !== undefined) result = result.slice(0, start) + value + result.slice(end)
  }
  return result
}
