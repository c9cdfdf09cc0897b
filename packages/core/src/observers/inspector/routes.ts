import type { Problems } from '../../base/problems.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { StateHolder } from '../../engine/state.ts'
import type { StateInfo } from '../../model/api-types.ts'
import type { SecretRules } from '../../model/secret-rules.ts'
import type { Workspace } from '../../model/workspace.ts'
import type { AddingParts } from './add-mocks.ts'
import type { ChangeFeed } from './change-feed.ts'
import type { DescribeParts } from './describe-entry.ts'

export interface Call {
  /** The `:id` or `:key` in the route. */
  id: string
  query: URLSearchParams
  body: unknown
  scheme: 'http' | 'https'
  /** Whether the caller is on this machine. */
  isLocal: boolean
}

/** By route, then by method. Each gives the JSON to answer with. */
export type Routes = Record<string, Record<string, (call: Call) => unknown>>

export interface ControlParts extends DescribeParts, AddingParts {
  states: Pick<StateHolder, 'current' | 'reset'>
  feed: ChangeFeed
  problems: Problems
  baseUrl: string | undefined
  secrets: SecretRules
  /** A built folder has none. */
  workspace: Workspace | undefined
  /** The values that mock files have declared. */
  values: {
    list(): (Pick<StateInfo, 'key' | 'kind'> & { data: { value: unknown } })[]
    restart(key: string): void
  }
  rooms: { send(mock: Mock, text: string, path?: string): number }
  isRouteFile(this: void, name: string): boolean
  /** Values have gone back to how they began. */
  onReset(): void
}
