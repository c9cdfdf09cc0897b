/** Why a file is loaded. */
export type Role =
  | { kind: 'mocks' }
  /** `name` is its path from the routes folder. */
  | { kind: 'route'; name: string }
  | { kind: 'template-helpers' }
  /** `index` is its place among the server's plugins. */
  | { kind: 'plugin'; index: number }

/** Files by absolute path. */
export type Entries = ReadonlyMap<string, Role>
