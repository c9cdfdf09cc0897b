import type { ContractSettings } from '../contract/plugin.ts'

/** Why a file is loaded. */
export type Role =
  | { kind: 'mocks' }
  /** `name` is its path from the routes folder. */
  | { kind: 'route'; name: string }
  | { kind: 'template-helpers' }
  /** One document may be served under several prefixes. */
  | { kind: 'openapi'; uses: ContractSettings[] }

/** Files by absolute path. */
export type Entries = ReadonlyMap<string, Role>
