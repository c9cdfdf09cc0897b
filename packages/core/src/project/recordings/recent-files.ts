/** How many characters are remembered. */
const ROOM = 4_000_000

/** The files that were written last. An answer may hand out a value that only a later request shows to be a secret. */
export class RecentFiles {
  readonly #texts = new Map<string, string>()
  readonly #leaking = new Set<string>()
  #size = 0

  add(path: string, text: string): void {
    this.#delete(path)
    this.#texts.set(path, text)
    this.#size += text.length
    while (this.#size > ROOM && this.#texts.size > 1) this.#delete(this.#texts.keys().next().value!)
  }

  searchFor(secret: string): void {
    const spelled = JSON.stringify(secret).slice(1, -1)
    for (const [path, text] of this.#texts) if (text.includes(spelled)) this.#leaking.add(path)
  }

  /** Those in which a secret was found since the last call. */
  takeLeaking(): string[] {
    const paths = [...this.#leaking]
    this.#leaking.clear()
    return paths
  }

  #delete(path: string): void {
    this.#size -= this.#texts.get(path)?.length ?? 0
    this.#texts.delete(path)
  }
}
