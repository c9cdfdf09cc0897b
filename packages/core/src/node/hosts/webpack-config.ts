import type { Alias } from '../../model/host.ts'
import { isRecord, toList } from '../../base/field-rules.ts'

/** Reads `resolve.alias` as webpack and Rspack do: `name$` is an exact match, and `*` stands for the rest. */
export function aliasesOf(alias: unknown): Alias[] {
  const entries: [string, unknown][] = Array.isArray(alias)
    ? alias.map((entry: Record<string, unknown>) => [
        `${String(entry.name)}${entry.onlyModule ? '$' : ''}`,
        entry.alias,
      ])
    : Object.entries(isRecord(alias) ? alias : {})
  return entries.map(([name, value]) => {
    const targets = toList(value).filter((target) => typeof target === 'string')
    if (!/\$$|\*/.test(name)) return { find: name, replacement: targets }
    const source = name.replace(/\$$/, '').replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
    return {
      find: new RegExp(`^${source.replace('*', '(.*)')}$`),
      replacement: targets.map((target) => target.replaceAll('$', '$$$$').replace('*', '$$1')),
    }
  })
}

/** As DefinePlugin reads a value: a string is code, at any depth. */
function codeOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(codeOf).join(',')}]`
  if (!isRecord(value) || value instanceof RegExp) return String(value)
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${codeOf(field)}`).join(',')}}`
}

/** Reads the argument of DefinePlugin. */
export function definesOf(definitions: object): Record<string, string> {
  return Object.fromEntries(
    Object.entries(definitions).flatMap(([name, value]: [string, unknown]) =>
      // Field by field, these two add to what is already there.
      isRecord(value) && (name === 'process.env' || name === 'import.meta.env')
        ? Object.entries(value).map(([key, field]) => [`${name}.${key}`, codeOf(field)])
        : [[name, codeOf(value)]],
    ),
  )
}
