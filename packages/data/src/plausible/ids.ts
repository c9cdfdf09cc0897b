const OWN_ID = /^(?:_?(?:uu|gu)?id|pk)$/i
const ANY_ID = /(?:_id|[a-z]Id|ID)$/

export function hasOwnId(names: string[]): boolean {
  return names.some((name) => OWN_ID.test(name))
}

/** The field by which an app would key a list of such rows. */
export function idFieldOf(names: string[]): string | undefined {
  return names.find((name) => OWN_ID.test(name)) ?? names.find((name) => ANY_ID.test(name))
}

/** The id that comes `steps` after this one. */
export function laterId(id: unknown, steps: number): unknown {
  // Adding to a long number would leave it as it is.
  if (typeof id === 'number') return Math.abs(id) > Number.MAX_SAFE_INTEGER ? steps || id : id + steps
  if (typeof id !== 'string' || steps === 0) return id
  // Counting up the last digits keeps a UUID, or an id such as `ord_007`, in its form.
  const isUuid = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id)
  if (isUuid)
    return (
      id.slice(0, -6) + (Number.parseInt(id.slice(-6), 16) + steps).toString(16).padStart(6, '0').slice(-6)
    )
  const next = id.replace(/\d{1,6}(?=\D*$)/, (digits) =>
    String(Number(digits) + steps).padStart(digits.length, '0'),
  )
  return next === id ? `${id}${steps + 1}` : next
}
