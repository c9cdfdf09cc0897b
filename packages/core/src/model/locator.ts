/** Points into the user's source, for those who do not know how it was loaded. */
export interface SourceLocator {
  /** A file as it is named to the user. */
  nameOf(file: string): string
  /** Such as `mock/users.mock.ts:12`. */
  placeOf(mock: { file: string; position: number }): string
  /** The place of a throw, its message and a code frame. `fallback` is the place when the stack has none. */
  explain(error: unknown, fallback: string): string
}
