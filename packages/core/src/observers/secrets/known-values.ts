/** A value is found by its last characters, so one pass over a text finds any number of them. */
const TAIL = 6
const MOST_VALUES = 20_000
/** A shorter value counts only as a whole word. */
const UNMISTAKABLE = 16

/** A rolling hash of 30 bits, which a character has left after `TAIL` steps. */
const roll = (hash: number, code: number): number => ((hash << 5) ^ code) & 0x3fffffff

function tailOf(value: string): number {
  let hash = 0
  for (let index = value.length - TAIL; index < value.length; index++)
    hash = roll(hash, value.charCodeAt(index))
  return hash
}

const isWordAt = (text: string, index: number): boolean => /[a-z\d]/i.test(text[index] ?? '')

function standsAlone(text: string, start: number, end: number): boolean {
  const followsEscape = /%[\da-f]{2}$|\\[nrt]$/i.test(text.slice(Math.max(0, start - 3), start))
  return (followsEscape || !isWordAt(text, start - 1)) && !isWordAt(text, end)
}

/** Whether another text that holds it can only be repeating the secret. A word or a short number could be anything. */
export function isDistinctive(value: string): boolean {
  return value.length >= (/^(?:\p{L}+|\d+)$/u.test(value) ? 12 : TAIL)
}

/** Values that are known to be secrets, each with what is known of it. They live in memory only. */
export class KnownValues<Known> {
  readonly #known = new Map<string, Known>()
  readonly #byTail = new Map<number, Set<string>>()

  get(value: string): Known | undefined {
    return this.#known.get(value)
  }

  /** Also as a URL, a form and XML spell it. Returns whether it is new. */
  add(value: string, known: Known): boolean {
    if (this.#known.has(value)) return false
    const inForm = String(new URLSearchParams({ v: value })).slice(2)
    const inXml = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
    for (const spelling of new Set([value, inForm, inForm.replaceAll('+', '%20'), inXml])) {
      this.#known.set(spelling, known)
      const tail = tailOf(spelling)
      this.#byTail.set(tail, (this.#byTail.get(tail) ?? new Set<string>()).add(spelling))
      if (this.#known.size > MOST_VALUES) this.#forget(this.#known.keys().next().value!)
    }
    return true
  }

  *findIn(text: string): Generator<[start: number, end: number, known: Known]> {
    if (this.#known.size === 0) return
    for (let end = 1, hash = 0; end <= text.length; end++) {
      hash = roll(hash, text.charCodeAt(end - 1))
      const values = this.#byTail.get(hash)
      if (!values) continue
      for (const value of values) {
        const start = end - value.length
        if (text.endsWith(value, end) && (value.length >= UNMISTAKABLE || standsAlone(text, start, end)))
          yield [start, end, this.#known.get(value)!]
      }
    }
  }

  #forget(value: string): void {
    const tail = tailOf(value)
    this.#known.delete(value)
    this.#byTail.get(tail)!.delete(value)
    if (this.#byTail.get(tail)!.size === 0) this.#byTail.delete(tail)
  }
}
