import { createHash } from 'node:crypto'
import type { Mock } from '../define/normalize.ts'

const ids = new WeakMap<Mock, string>()

/** Names a file's mocks by what they match rather than by position, so that ids survive edits and restarts. */
export function nameMocks(mocks: readonly Mock[]): void {
  if (mocks[0] === undefined || ids.has(mocks[0])) return
  const seen = new Map<string, number>()
  for (const mock of mocks) {
    const { file, definition, methods, scenes } = mock
    const key = JSON.stringify([
      file,
      String(definition.url),
      definition.ws === true,
      methods.toSorted(),
      scenes.toSorted(),
    ])
    const occurrence = seen.get(key) ?? 0
    seen.set(key, occurrence + 1)
    ids.set(mock, createHash('sha256').update(`${key}${occurrence}`).digest('hex').slice(0, 12))
  }
}

/** Only for a mock whose file has been through `nameMocks`. */
export function knownId(mock: Mock): string | undefined {
  return ids.get(mock)
}
