import type { ContractSettings } from '../../model/contract.ts'
import type { DatabaseSettings } from '../../model/database-options.ts'

/** Why a file is loaded. */
export type Role =
  | { kind: 'mocks' }
  /** `name` is its path from the routes folder. */
  | { kind: 'route'; name: string }
  | { kind: 'template-helpers' }
  | ({ kind: 'database' } & DatabaseSettings)
  /** One document may be served under several prefixes. With `isCopy`, the file is a `RemoteCopy`. */
  | { kind: 'openapi'; uses: ContractSettings[]; isCopy: boolean }
  /** The file is a `ProtoModule`. */
  | { kind: 'proto' }

/** Files by absolute path. */
export type Entries = ReadonlyMap<string, Role>
