import type { Operation } from './library.ts'

const TOKEN = /"""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|#.*|[{}()@]|\w+/g

/** The name and kind of an operation, for a project that has no schema and so may have no `graphql` to parse it. */
export function scanOperation(query = '', operationName?: string): Operation {
  let depth = 0
  let head: string[] = []
  for (const [token] of query.matchAll(TOKEN)) {
    if (token === '}' || token === ')') depth--
    else if (token === '{' || token === '(') {
      if (depth++ > 0) continue
      const [kind = 'query', next] = head
      const name = next === '@' ? undefined : next
      if (kind !== 'fragment' && (operationName ?? name) === name)
        return { name, kind: kind as Operation['kind'] }
      // What follows its variables is no new definition.
      head = token === '(' ? ['fragment'] : []
    } else if (depth === 0 && !/^["#]/.test(token)) head.push(token)
  }
  return { name: operationName }
}
