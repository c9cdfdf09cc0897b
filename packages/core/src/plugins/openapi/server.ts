import type { HttpMock } from '../../engine/mock/normalize.ts'
import { lookUpType } from '../../node/media-types.ts'
import type { PluginServer, ServerContext } from '../../project/plugins/plugin.ts'
import { contractOf } from './contract-mocks.ts'
import { DriftCheck } from './drift/drift.ts'
import { checkStatically } from './drift/static-check.ts'

export function createServer({ catalog, locator, problems, logger }: ServerContext): PluginServer {
  const drift = new DriftCheck(locator, problems, logger)
  return {
    observer: drift,
    async check(mocks) {
      if (!mocks.some(contractOf)) return
      const parts = { table: catalog.http.table, drift, locator, problems, lookUpType }
      for (const mock of mocks)
        if (!contractOf(mock) && !mock.definition.ws) await checkStatically(parts, mock as HttpMock)
    },
  }
}
