/** A text this short is joined with those around it, since each chunk costs a system call. */
const SHORT = 4096

/** A stretch of a file's text. It is encoded once, however often it is written. */
export class Chunk {
  readonly text: string
  #bytes: Buffer | undefined

  constructor(text: string) {
    this.text = text
  }

  get bytes(): Buffer {
    return (this.#bytes ??= Buffer.from(this.text))
  }
}

/** Texts one after the other. Long chunks stay as they are. */
export function concat(texts: readonly (string | Chunk)[]): { text: string; chunks: Chunk[] } {
  const chunks: Chunk[] = []
  let short = ''
  for (const each of texts) {
    if (typeof each === 'string') short += each
    else if (each.text.length < SHORT) short += each.text
    else {
      if (short) chunks.push(new Chunk(short))
      chunks.push(each)
      short = ''
    }
  }
  if (short) chunks.push(new Chunk(short))
  // Unlike `join`, adding does not copy a long text.
  return { text: chunks.reduce((all, { text }) => all + text, ''), chunks }
}
