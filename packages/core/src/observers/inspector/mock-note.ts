import { toBytes, toText } from '../../base/bytes.ts'
import { MockMap } from '../../engine/mock/mock-map.ts'
import type { Mock } from '../../engine/mock/normalize.ts'

/** What the journal keeps of a mock. The mock itself would keep its whole file alive after an edit. */
export interface MockNote {
  /** As the mock was when it was last noted. */
  id: string
  url: string
  readonly file: string
}

/** A slice keeps the whole string that it came from alive; a copy does not. */
export function copyOfText(text: string): string {
  return toText(toBytes(text))
}

/** One note for each mock. It stays with its mock through an edit, even one that gives its id to another. */
export class MockNotes {
  readonly #notes = new MockMap<MockNote>()

  find(mock: Mock): MockNote | undefined {
    return this.#notes.get(mock)
  }

  take(mock: Mock, id: string): MockNote {
    const known = this.find(mock)
    if (known?.id === id) return known
    const facts = {
      id,
      url: copyOfText(String(mock.definition.url)),
      file: mock.file,
    }
    if (known) return Object.assign(known, facts)
    this.#notes.set(mock, facts)
    return facts
  }
}
