import { exactAt } from '../../base/json/digits.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import { orderByAccept } from '../../engine/match/accept-order.ts'
import type { ContractSettings, DocumentSource, OpenApiPlugin } from '../../model/contract.ts'
import { contractMocks } from './contract-mocks.ts'

/** The mocks of one document, for each of its uses. */
export function documentMocks(
  plugin: OpenApiPlugin,
  document: Omit<DocumentSource, 'json' | 'orderByAccept'>,
  uses: readonly ContractSettings[],
  isPublicFile: (url: string) => boolean,
): object[] {
  const json = { parse: parseKeepingDigits, stringify: stringifyJson, exactAt }
  const source = { ...document, json, orderByAccept }
  return uses.flatMap((settings) =>
    plugin
      .readOperations(source, settings)
      .flatMap((operation) => contractMocks(operation, settings, isPublicFile)),
  )
}
