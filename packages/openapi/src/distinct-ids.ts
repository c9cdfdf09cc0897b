import { isNode, type Node } from './document.ts'

const OWN_ID = /^_?(?:uu|gu)?id$/i
const ANY_ID = /(?:_id|[a-z]Id|ID)$/

function successor(id: string | number): string | number {
  if (typeof id === 'number') return id + 1
  // Counting up the last digits keeps a UUID, or an id such as `ord_007`, in its form.
  const next = id.replace(/\d{1,6}(?=\D*$)/, (digits) =>
    String(Number(digits) + 1).padStart(digits.length, '0'),
  )
  return next === id ? `${id}2` : next
}

function separate(rows: Node[]): void {
  const fields = Object.keys(rows[0] ?? {})
  const field = fields.find((name) => OWN_ID.test(name)) ?? fields.find((name) => ANY_ID.test(name))
  if (field === undefined) return
  const taken = new Set<unknown>()
  for (const row of rows) {
    if (typeof row[field] !== 'string' && !Number.isSafeInteger(row[field])) continue
    for (let tries = 0; taken.has(row[field]) && tries < rows.length; tries++)
      row[field] = successor(row[field])
    taken.add(row[field])
  }
}

/** A copy in which no two rows of a list share an id, since apps key their lists by it. */
export function withDistinctIds(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value), (_, each: unknown) => {
    if (Array.isArray(each)) separate(each.filter(isNode))
    return each
  })
}
