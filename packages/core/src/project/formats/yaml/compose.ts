import type { AliasEvent, DocumentEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml'
import type { Parsed } from './events.ts'
import { UNQUOTED_BRACES, yamlLibrary, type Fail } from './library.ts'
import { include, isTooLarge, MAX_LEVELS, sizeOfOne, TOO_DEEP, TOO_LARGE, type Size } from './limits.ts'
import { Scalars } from './scalars.ts'

type NodeEvent = AliasEvent | MappingEvent | ScalarEvent | SequenceEvent
type Fields = Record<string, unknown>

/** It has no size until its value ends. */
interface Anchor {
  value?: unknown
  size?: Size
}

const isMap = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

function offsetOf(event: NodeEvent): number | undefined {
  const offset =
    'start' in event ? event.start : 'valueStart' in event ? event.valueStart : event.anchorStart - 1
  return offset < 0 ? undefined : offset
}

/** JSON has only text for keys. */
function nameOf(key: unknown): string {
  if (typeof key === 'string') return key
  if (Array.isArray(key)) return `[ ${key.map(nameOf).join(', ')} ]`
  if (!isMap(key)) return key instanceof Date ? key.toISOString() : String((key as number | null) ?? '')
  const pairs = Object.entries(key).map(([name, value]) => `${name}: ${nameOf(value)}`)
  return `{ ${pairs.join(', ')} }`
}

function setField(map: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') map[name] = value
  else Object.defineProperty(map, name, { value, writable: true, enumerable: true, configurable: true })
}

/**
 * Makes values of the parser's events. The library's own step for this does not count what aliases add,
 * rounds long numbers, and calls a `404:` that overrides a merged one a duplicate.
 */
export class Composer {
  readonly #kinds = yamlLibrary().EVENT_ID
  readonly #events: Event[]
  readonly #text: string
  readonly #fail: Fail
  readonly #added = sizeOfOne()
  readonly #anchors = new Map<string, Anchor>()
  #scalars!: Scalars
  #next = 0

  constructor({ events, text }: Parsed, fail: Fail) {
    this.#events = events
    this.#text = text
    this.#fail = fail
  }

  documents(): unknown[] {
    const values: unknown[] = []
    while (this.#next < this.#events.length) {
      this.#scalars = new Scalars(this.#text, this.#events[this.#next++] as DocumentEvent, this.#fail)
      this.#anchors.clear()
      while (this.#hasMore()) values.push(this.#node(sizeOfOne(), 0))
    }
    return values
  }

  /** Steps over the end of a list, map or document when it meets it. */
  #hasMore(): boolean {
    if (this.#events[this.#next]!.type !== this.#kinds.POP) return true
    this.#next++
    return false
  }

  #node(parent: Size, level: number): unknown {
    const event = this.#events[this.#next++] as NodeEvent
    if (event.type === this.#kinds.ALIAS) return this.#alias(event, parent, level)
    if (level > MAX_LEVELS) this.#fail(TOO_DEEP, offsetOf(event))
    const anchor: Anchor | undefined = event.anchorStart < 0 ? undefined : {}
    if (anchor) this.#anchors.set(this.#text.slice(event.anchorStart, event.anchorEnd), anchor)
    const size = sizeOfOne()
    let value: unknown
    if (event.type === this.#kinds.SCALAR) {
      value = this.#scalars.read(event)
      size.characters = event.valueEnd - event.valueStart
    } else {
      if (event.tagStart >= 0) this.#scalars.checkCollectionTag(event)
      value = event.type === this.#kinds.MAPPING ? this.#map(size, level + 1) : this.#list(size, level + 1)
    }
    if (anchor) Object.assign(anchor, { value, size })
    include(parent, size)
    return value
  }

  #alias(event: AliasEvent, parent: Size, level: number): unknown {
    const name = this.#text.slice(event.anchorStart, event.anchorEnd)
    const offset = offsetOf(event)
    const { value, size } =
      this.#anchors.get(name) ?? this.#fail(`the alias *${name} has no anchor &${name} before it.`, offset)
    if (!size) return this.#fail('an anchor is used inside its own value, which JSON cannot hold.', offset)
    include(this.#added, size)
    if (isTooLarge(this.#added)) this.#fail(TOO_LARGE, offset)
    if (level + size.levels > MAX_LEVELS) this.#fail(TOO_DEEP, offset)
    include(parent, size)
    return value
  }

  #list(size: Size, level: number): unknown[] {
    const list: unknown[] = []
    while (this.#hasMore()) list.push(this.#node(size, level))
    return list
  }

  #map(size: Size, level: number): Fields {
    const map: Fields = {}
    // To YAML, `200` and `"200"` are two keys, and a merged key may be written again.
    const keys = new Set<unknown>()
    while (this.#hasMore()) {
      const event = this.#events[this.#next] as NodeEvent
      const offset = offsetOf(event)
      if ('start' in event && this.#text.startsWith('{{', event.start - 1))
        this.#fail(UNQUOTED_BRACES, offset)
      const key = this.#node(size, level)
      const value = this.#node(size, level)
      if (key === '<<' && 'style' in event && event.style === yamlLibrary().SCALAR_STYLE.PLAIN) {
        this.#merge(map, value, offset)
        continue
      }
      if (keys.has(key))
        this.#fail(`the YAML has a syntax error: the key "${nameOf(key)}" is repeated. Keep one.`, offset)
      keys.add(key)
      setField(map, nameOf(key), value)
    }
    return map
  }

  #merge(map: Fields, sources: unknown, offset?: number): void {
    for (const source of [sources].flat()) {
      if (!isMap(source)) return this.#fail('a << merge takes a map, or a list of maps.', offset)
      for (const [name, value] of Object.entries(source))
        if (!Object.hasOwn(map, name)) setField(map, name, value)
    }
  }
}
