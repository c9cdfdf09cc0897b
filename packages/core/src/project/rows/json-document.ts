import { boxedAt, LongDecimal } from '../../base/json/digits.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { formatJson } from '../../base/json/format-json.ts'
import { isJson } from '../../base/json/is-json.ts'
import { skipSpace, skipValue } from '../../base/json/tokens.ts'
import { fieldAt, isObject, isSameJson, namesOf, snapshotOf } from './json-value.ts'
import { matchItems } from './match-items.ts'
import { boundsOf, split, type Entry, type Parts, type Piece } from './split-json.ts'

interface Style {
  newline: string
  /** One level of indentation. */
  unit: string
  /** The field that tells which row a changed one was. */
  idKey: string
  isJson5(): boolean
}

/** The indentation of the line that this text ends on. Nothing if it has no line break. */
const indentAfter = (text: string): string | undefined => /\n([ \t]*)[^\n]*$/.exec(text)?.[1]

/** Joins two texts, without letting a line comment at the end of the first swallow the second. */
function join(first: string, second: string, { newline }: Style): string {
  const swallows = first !== '' && /\/\/.*$/.test(first) && !/^[ \t]*[\r\n]/.test(second)
  return swallows ? first + newline + second : first + second
}

/** With no `indent`, it stays on one line. */
function print(given: unknown, indent: string | undefined, style: Style): Piece {
  const value = snapshotOf(given)
  const spelled = snapshotOf(value, (leaf) =>
    typeof leaf === 'number' && !Number.isFinite(leaf) && style.isJson5()
      ? new LongDecimal(String(leaf))
      : leaf,
  )
  if (indent === undefined) return { value, text: stringifyJson(spelled)! }
  const lineOf = (_: string, own: string): string =>
    style.newline + indent + style.unit.repeat(own.length / 2)
  return { value, text: formatJson(spelled)!.replace(/\n( *)/g, lineOf) }
}

function itemsOf(list: unknown[], read: typeof fieldAt): unknown[] {
  const items = [...list]
  for (let index = 0; index < items.length; index++) items[index] = read(list, index)
  return items
}

/** What each entry becomes: the entry that it was, if any, with its name and its new value. */
type Plan = { matches: (Entry | undefined)[]; values: unknown[]; names?: string[] }

function planOf({ entries }: Parts, value: object, { idKey }: Style): Plan {
  if (Array.isArray(value)) return { matches: matchItems(entries, value, idKey), values: value }
  const due = new Set(namesOf(value))
  // Of two members with one name, the last counts.
  const last = new Map(entries.map((entry) => [entry.name, entry]))
  const matches = entries.filter((entry) => due.has(entry.name) && last.get(entry.name) === entry)
  const names = [...matches.map(({ name }) => name), ...[...due].filter((name) => !last.has(name))]
  return { matches, values: names.map((name) => fieldAt(value, name)), names }
}

/** Comments on lines of their own may be about anything, so they outlast the entry below them. */
function keepComments(
  { entries, tail }: Parts,
  matches: Plan['matches'],
  style: Style,
): { leads: Map<Entry, string>; tail: string } {
  const leads = new Map<Entry, string>()
  if (!entries.some(({ lead }) => lead.includes('/'))) return { leads, tail }
  const kept = new Set(matches)
  let carried = ''
  for (const entry of entries) {
    if (!kept.has(entry))
      carried = join(carried, entry.lead.includes('\n') ? entry.lead.trimEnd() : '', style)
    else if (carried) {
      leads.set(entry, join(carried, entry.lead, style))
      carried = ''
    }
  }
  return { leads, tail: join(carried, tail, style) }
}

function textOf({ entries, hasLastComma, tail }: Parts, style: Style): string {
  let above = ''
  const texts = entries.map(({ lead, label, text, gap, trail }, index) => {
    const start = join(above, lead, style)
    above = trail
    return start + label + text + gap + (hasLastComma || index < entries.length - 1 ? ',' : '')
  })
  // Unlike `join`, adding does not copy a long text.
  return texts.reduce((all, text) => all + text, '') + join(above, tail, style)
}

/** Makes `piece` say `value`, and keeps the text of all that is the same. `indent` is that of its line. */
function edit(piece: Piece, value: unknown, indent: string | undefined, style: Style, isRoot = false): Piece {
  if (Array.isArray(piece.value) && Array.isArray(value)) return editList(piece, value, indent, style)
  if (isSameJson(piece.value, value)) return piece
  if (!isObject(piece.value) || !isObject(value)) return print(value, indent, style)
  const parts = editParts((piece.parts ??= split(piece)), value, indent, style, isRoot)
  const fields = Object.fromEntries(parts.entries.map((entry) => [entry.name, entry.value]))
  return { value: fields, text: `{${textOf(parts, style)}}`, parts }
}

/** Most writes change one row, so only the stretch that differs is taken apart, with one item on each side. */
function editList(piece: Piece, list: unknown[], indent: string | undefined, style: Style): Piece {
  const { text } = piece
  const before = itemsOf(piece.value as unknown[], boxedAt)
  const after = itemsOf(list, fieldAt)
  const shortest = Math.min(before.length, after.length)
  let [head, foot] = [0, 0]
  while (head < shortest && isSameJson(before[head], after[head])) head++
  if (head === before.length && head === after.length) return piece
  while (head + foot < shortest && isSameJson(before.at(-1 - foot), after.at(-1 - foot))) foot++
  ;[head, foot] = [Math.max(0, head - 1), Math.max(0, foot - 1)]

  const bounds = (piece.bounds ??= boundsOf(text))
  const end = before.length - foot
  const from = bounds[head] ?? 1
  const to = foot === 0 ? text.length - 1 : skipSpace(text, bounds[end]!)
  const stretch = split({ value: before.slice(head, end), text: `[${text.slice(from, to)}]` })
  const parts = editParts(stretch, after.slice(head, after.length - foot), indent, style)
  const middle = textOf(parts, style)
  const shift = middle.length - (to - from)
  return {
    value: before.slice(0, head).concat(
      parts.entries.map(({ value }) => value),
      before.slice(end),
    ),
    text: text.slice(0, from) + middle + text.slice(to),
    bounds: bounds.slice(0, head).concat(
      boundsOf(`[${middle}]`).map((bound) => bound + from - 1),
      bounds.slice(end).map((bound) => bound + shift),
    ),
  }
}

function editParts(
  before: Parts,
  value: object,
  indent: string | undefined,
  style: Style,
  isRoot = false,
): Parts {
  const { matches, values, names } = planOf(before, value, style)
  const { leads, tail: keptTail } = keepComments(before, matches, style)
  let tail = keptTail
  const model = before.entries.at(-1)
  const inner = model ? indentAfter(model.lead) : indent === undefined ? undefined : indent + style.unit
  const space = model && (model.lead || /: /.test(model.label + model.text.slice(0, 80))) ? ' ' : ''
  const newLead = inner === undefined ? space : style.newline + inner
  if (!model && inner !== undefined && !tail.includes('\n'))
    tail = join(tail.trimEnd(), style.newline + indent, style)

  const entries = values.map((field, index): Entry => {
    const entry = matches[index]
    const name = names?.[index] ?? ''
    if (!entry) {
      const label = names ? `${JSON.stringify(name)}:${inner === undefined ? space : ' '}` : ''
      return { ...print(field, inner, style), lead: newLead, name, label, gap: '', trail: '' }
    }
    const lead = leads.get(entry) ?? entry.lead
    // The lists of a database on one line are still written out, once they are begun anew.
    const edited = edit(entry, field, indentAfter(lead) ?? (isRoot ? '' : undefined), style)
    return { ...entry, parts: undefined, bounds: undefined, ...edited, lead }
  })
  const hasLastComma = before.hasLastComma && entries.length > 0
  return { entries, hasLastComma, tail: entries.length === 0 && tail.trim() === '' ? '' : tail }
}

/** The text of a JSON or JSON5 file with its value. A change leaves all the rest as it was spelled. */
export class JsonDocument {
  readonly value: unknown
  readonly text: string
  readonly #isJson5: boolean
  /** The value's own text, with what surrounds it. */
  #layout: { head: string; root: Piece; foot: string } | undefined

  /** `value` is what `text` was parsed to, and must never be changed. */
  constructor(text: string, value: unknown, isJson5 = false) {
    this.text = text
    this.value = value
    this.#isJson5 = isJson5
  }

  /** This very document if it says that already. */
  with(value: unknown, idKey = 'id'): JsonDocument {
    if (isSameJson(this.value, value)) return this
    const { head, root, foot } = (this.#layout ??= this.#findLayout())
    const opening = this.text.slice(0, head.length + 4096)
    let isJson5: boolean | undefined
    const style: Style = {
      newline: opening.includes('\r\n') ? '\r\n' : '\n',
      unit: /\n([ \t]+)\S/.exec(opening.slice(head.length))?.[1] ?? '  ',
      idKey,
      // NaN has no place in a file that other tools can read as JSON.
      isJson5: () => (isJson5 ??= this.#isJson5 || !isJson(this.text)),
    }
    const edited = edit(root, value, '', style, true)
    const next = new JsonDocument(head + edited.text + foot, edited.value, this.#isJson5)
    next.#layout = { head, root: edited, foot }
    return next
  }

  #findLayout(): { head: string; root: Piece; foot: string } {
    const { text, value } = this
    const start = skipSpace(text, 0)
    // Only a comment can follow the value, and without one there is no need to read to its end.
    const trimmed = text.trimEnd()
    const end = trimmed.includes('/', trimmed.lastIndexOf('\n')) ? skipValue(text, start) : trimmed.length
    return {
      head: text.slice(0, start),
      root: { value, text: text.slice(start, end) },
      foot: text.slice(end),
    }
  }
}
