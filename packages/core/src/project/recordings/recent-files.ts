/** How many bytes are remembered. */
const ROOM = 4_000_000

const sizeOf = (parts: readonly Uint8Array[] = []): number =>
  parts.reduce((sum, { length }) => sum + length, 0)

/** The files that were written last. An answer may hand out a value that only a later request shows to be a secret. */
export class RecentFiles {
  readonly #files = new Map<string, readonly Uint8Array[]>()
  readonly #leaking = new Set<string>()
  #size = 0

  add(path: string, parts: readonly Uint8Array[]): void {
    this.#delete(path)
    this.#files.set(path, parts)
    this.#size += sizeOf(parts)
    while (this.#size > ROOM && this.#files.size > 1) this.#delete(this.#files.keys().next().value!)
  }

  searchFor(secret: string): void {
    const spelled = JSON.stringify(secret).slice(1, -1)
    const holdsIt = ({ buffer, byteOffset, length }: Uint8Array): boolean =>
      Buffer.from(buffer, byteOffset, length).includes(spelled)
    for (const [path, parts] of this.#files) if (parts.some(holdsIt)) this.#leaking.add(path)
  }

  /** Those in which a secret was found since the last call. */
  takeLeaking(): string[] {
    const paths = [...this.#leaking]
    this.#leaking.clear()
    return paths
  }

  #delete(path: string): void {
    this.#size -= sizeOf(this.#files.get(path))
    this.#files.delete(path)
  }
}
