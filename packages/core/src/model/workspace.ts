/** A project's own files, as far as the inspector may touch them. */
export interface Workspace {
  /** The package whose `defineMock` a new file should import, if any. */
  helpersPackage(): string | undefined
  /** The name of a free file in the mock folder that would be loaded. Throws if there is none. */
  nameFor(stem: string): string
  /** Writes a new file, and gives its name once its mocks answer. */
  save(stem: string, code: string): Promise<string>
  /** Whether the file of this name has been loaded. */
  has(name: string): boolean
  /** Opens a place such as `mock/users.mock.ts:12` in the user's editor. */
  open(place: string): Promise<void>
}
