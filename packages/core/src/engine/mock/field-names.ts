import { toList } from '../../base/field-rules.ts'

type Field = [path: string[], value: unknown]

/** `a[b][]` is `a`, `b` and an empty step. So is `a.b[]`. */
function pathOf(name: string): string[] {
  return name.replaceAll(']', '').split(/[.[]/)
}

/** `a[][b]` gives each row one `b`. Where a row lacks a field, the others' values cannot be placed. */
function rowsOf(fields: Field[]): object[] | undefined {
  const rows = toList(fields[0]![1])
  if (fields.some(([path, value]) => path[0] !== '' || toList(value).length !== rows.length)) return undefined
  return rows.map((_, row) => flat(fields.map(([path, value]) => [path.slice(1), toList(value)[row]])))
}

/** One level of the value that the fields spell together. Deeper levels stay flat until they are asked for. */
function joined(fields: Field[]): unknown {
  if (fields.every(([path]) => path.length === 0 || (path.length === 1 && path[0] === ''))) {
    const isSingle = fields.length === 1 && fields[0]![0].length === 0
    return isSingle ? fields[0]![1] : fields.flatMap(([, value]) => value)
  }
  const byStep = new Map<string, Field[]>()
  for (const [[step = '', ...rest], value] of fields) {
    if (!byStep.has(step)) byStep.set(step, [])
    byStep.get(step)!.push([rest, value])
  }
  const items = Array.from({ length: byStep.size }, (_, index) => byStep.get(String(index)))
  if (items.includes(undefined)) return rowsOf(fields) ?? flat(fields)
  return items.map((item) => (item!.length === 1 && item![0]![0].length === 0 ? item![0]![1] : flat(item!)))
}

function flat(fields: Field[]): object {
  return Object.fromEntries(fields.map(([path, value]) => [path.join('.'), value]))
}

function stepInto(value: unknown, step: string): unknown {
  if (step === '') return value
  if (typeof value !== 'object' || value === null) return undefined
  if (Object.hasOwn(value, step)) return (value as Record<string, unknown>)[step]
  const below = Object.entries(value).flatMap(([name, field]): Field[] => {
    if (!name.startsWith(step) || !/[.[]/.test(name[step.length] ?? '')) return []
    return [[pathOf(name.slice(step.length)).slice(1), field]]
  })
  return below.length > 0 ? joined(below) : undefined
}

/**
 * A field of a query or a form, however either side spells its name: `ids`, `ids[]` and `ids[0]` are one
 * list, and `owner.name`, `owner[name]` and `{ owner: { name } }` are one value.
 */
export function fieldNamed(fields: object, name: string): unknown {
  return name === '' ? undefined : pathOf(name).reduce(stepInto, fields)
}
