import { boxedAt, LongDecimal, notesOf } from '../../base/json/digits.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { formatJson } from '../../base/json/format-json.ts'
import { isJson } from '../../base/json/is-json.ts'
import { skipSpace, skipValue } from '../../base/json/tokens.ts'
import { Chunk, concat } from './chunks.ts'
import { countSame, fieldAt, isObject, isSameJson, namesOf, noteOriginal, snapshotOf } from './json-value.ts'
import { matchItems } from './match-items.ts'
import { blocksOf, boundsOf, split, type Block, type Entry, type Parts, type Piece } from './split-json.ts'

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

const isNonFinite = (leaf: unknown): leaf is number => typeof leaf === 'number' && !Number.isFinite(leaf)

/** With no `indent`, it stays on one line. */
function print(given: unknown, indent: string | undefined, style: Style): Piece {
  let hasNonFinite = false
  const value = snapshotOf(given, (leaf) => {
    hasNonFinite ||= isNonFinite(leaf)
    return leaf
  })
  const spelled =
    hasNonFinite && style.isJson5()
      ? snapshotOf(value, (leaf) => (isNonFinite(leaf) ? new LongDecimal(String(leaf)) : leaf))
      : value
  if (indent === undefined) return { value, text: stringifyJson(spelled)! }
  const text = formatJson(spelled)!
  if (style.newline + indent === '\n' && style.unit === '  ') return { value, text }
  const lineOf = (_: string, own: string): string =>
    style.newline + indent + style.unit.repeat(own.length / 2)
  return { value, text: text.replace(/\n( *)/g, lineOf) }
}

function chunksOf(piece: Piece): readonly Chunk[] {
  if (piece.blocks) return [new Chunk('['), ...piece.blocks.map(({ chunk }) => chunk), new Chunk(']')]
  return (piece.chunks ??= [new Chunk(piece.text)])
}

/** Slicing an edited text would first join all its chunks. */
function openingOf(piece: Piece, length: number): string {
  let opening = ''
  for (const { text } of chunksOf(piece))
    if (opening.length < length) opening += text.slice(0, length - opening.length)
  return opening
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

function textsOf({ entries, hasLastComma, tail }: Parts, style: Style): (string | Chunk)[] {
  let above = ''
  const texts = entries.flatMap((entry, index) => {
    const start = join(above, entry.lead, style) + entry.label
    above = entry.trail
    return [start, ...chunksOf(entry), entry.gap + (hasLastComma || index < entries.length - 1 ? ',' : '')]
  })
  return [...texts, join(above, tail, style)]
}

/** Makes `piece` say `value`, and keeps the text of all that is the same. `indent` is that of its line. */
function edit(piece: Piece, value: unknown, indent: string | undefined, style: Style, isRoot = false): Piece {
  if (Array.isArray(piece.value) && Array.isArray(value)) return editList(piece, value, indent, style)
  if (isSameJson(piece.value, value)) return piece
  if (!isObject(piece.value) || !isObject(value)) return print(value, indent, style)
  const parts = editParts((piece.parts ??= split(piece)), value, indent, style, isRoot)
  const fields = Object.fromEntries(parts.entries.map((entry) => [entry.name, entry.value]))
  return { value: fields, ...concat(['{', ...textsOf(parts, style), '}']), parts }
}

/** The blocks that hold the items `first` to `last`, as a range, and how many items lie before them. */
function findBlocks(
  blocks: readonly Block[],
  first: number,
  last: number,
): { from: number; to: number; skipped: number } {
  let [from, skipped] = [0, 0]
  while (from < blocks.length - 1 && skipped + blocks[from]!.count <= first) skipped += blocks[from++]!.count
  let to = from
  for (let passed = skipped; to < blocks.length && passed <= last;) passed += blocks[to++]!.count
  return { from, to, skipped }
}

/** Most writes change one row, so only the stretch that differs is taken apart, with one item on each side. */
function editList(piece: Piece, list: unknown[], indent: string | undefined, style: Style): Piece {
  const stored = piece.value as unknown[]
  const before = notesOf(stored) ? stored.map((_, index) => boxedAt(stored, index)) : stored
  const shortest = Math.min(before.length, list.length)
  const sameAtStart = countSame(stored, list, 'start', shortest)
  if (sameAtStart === before.length && sameAtStart === list.length) return piece
  // As a resource's file begins: all its rows at once, with nothing around them to keep.
  if (before.length === 0 && piece.text === '[]' && list.length > 1) return print(list, indent, style)
  const head = Math.max(0, sameAtStart - 1)
  const foot = Math.max(0, countSame(stored, list, 'end', shortest - sameAtStart) - 1)

  const end = before.length - foot
  const old = (piece.blocks ??= blocksOf(piece.text))
  const touched = findBlocks(old, head, end)
  const text = `[${old
    .slice(touched.from, touched.to)
    .map(({ chunk }) => chunk.text)
    .join('')}]`
  const bounds = boundsOf(text)
  const from = bounds[head - touched.skipped] ?? 1
  const to = foot === 0 ? text.length - 1 : skipSpace(text, bounds[end - touched.skipped]!)
  const stretch = split({ value: before.slice(head, end), text: `[${text.slice(from, to)}]` })
  const items = Array.from({ length: list.length - foot - head }, (_, index) => fieldAt(list, head + index))
  const parts = editParts(stretch, items, indent, style)
  const edited = concat([text.slice(0, from), ...textsOf(parts, style), text.slice(to)]).text
  const blocks = old.slice(0, touched.from).concat(blocksOf(edited), old.slice(touched.to))
  const middle = parts.entries.map(({ value }) => value)
  return {
    value: noteOriginal(before.slice(0, head).concat(middle, before.slice(end)), list),
    text: concat(['[', ...blocks.map(({ chunk }) => chunk), ']']).text,
    blocks,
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
  const space = model && (model.lead || /: /.test(model.label + openingOf(model, 80))) ? ' ' : ''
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
    return { ...entry, parts: undefined, blocks: undefined, chunks: undefined, ...edited, lead }
  })
  const hasLastComma = before.hasLastComma && entries.length > 0
  return { entries, hasLastComma, tail: entries.length === 0 && tail.trim() === '' ? '' : tail }
}

/** A value's own text, with what surrounds it. */
interface Layout {
  head: string
  root: Piece
  foot: string
}

/** The text of a JSON or JSON5 file with its value. A change leaves all the rest as it was spelled. */
export class JsonDocument {
  readonly value: unknown
  readonly text: string
  readonly #isJson5: boolean
  #layout: Layout | undefined

  /** `value` is what `text` was parsed to, and must never be changed. */
  constructor(text: string, value: unknown, isJson5 = false) {
    this.text = text
    this.value = value
    this.#isJson5 = isJson5
  }

  /** Its text as UTF-8. The parts that an edit has left alone are shared with the document before it. */
  get bytes(): Buffer[] {
    const { head, root, foot } = (this.#layout ??= this.#findLayout())
    return concat([head, ...chunksOf(root), foot]).chunks.map(({ bytes }) => bytes)
  }

  /** This very document if it says that already. */
  with(value: unknown, idKey = 'id'): JsonDocument {
    if (isSameJson(this.value, value)) return this
    const { head, root, foot } = (this.#layout ??= this.#findLayout())
    const opening = openingOf(root, 4096)
    let isJson5: boolean | undefined
    const style: Style = {
      newline: (head + opening + foot).includes('\r\n') ? '\r\n' : '\n',
      unit: /\n([ \t]+)\S/.exec(opening)?.[1] ?? '  ',
      idKey,
      // NaN has no place in a file that other tools can read as JSON.
      isJson5: () => (isJson5 ??= this.#isJson5 || !isJson(this.text)),
    }
    const edited = edit(root, value, '', style, true)
    const next = new JsonDocument(head + edited.text + foot, edited.value, this.#isJson5)
    next.#layout = { head, root: edited, foot }
    return next
  }

  #findLayout(): Layout {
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
