/** Why a file is loaded. */
export type Role =
  | { kind: 'mocks' }
  /** `name` is its path from the routes folder. */
  | { kind: 'route'; name: string }
  | { kind: 'template-helpers' }

/** Files by absolute path. */
export type Entries = ReadonlyMap<string, Role>
