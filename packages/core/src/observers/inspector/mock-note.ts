import { toBytes, toText } from '../../base/bytes.ts'
import type { Mock } from '../../engine/mock/normalize.ts'

/** What the journal keeps of a mock. The mock itself would keep its whole file alive after an edit. */
export interface MockNote {
  readonly id: string
  readonly url: string
  readonly file: string
  readonly ref: WeakRef<Mock>
}

/** A slice keeps the whole string that it came from alive; a copy does not. */
export function copyOfText(text: string): string {
  return toText(toBytes(text))
}

/** Gives each mock one note. */
export function mockNotes(idOf: (mock: Mock) => string): (mock: Mock) => MockNote {
  const notes = new WeakMap<Mock, MockNote>()
  return (mock) => {
    let note = notes.get(mock)
    if (!note) {
      note = {
        id: idOf(mock),
        url: copyOfText(String(mock.definition.url)),
        file: mock.file,
        ref: new WeakRef(mock),
      }
      notes.set(mock, note)
    }
    return note
  }
}
