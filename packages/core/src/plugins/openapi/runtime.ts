import { exactAt } from '../../base/json/digits.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import { orderByAccept } from '../../engine/match/accept-order.ts'
import type { Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import { contractMocks } from './contract-mocks.ts'
import { MAX_CHECKED_PART, type DocumentSource, type OpenApiLibrary } from './library.ts'
import type { ContractSettings } from './options.ts'
import { readPacked, type PackedDocument } from './packed-document.ts'
import { readCopy, type RemoteCopy } from './remote-document.ts'

/** Neither, if a document at a URL could not be had. */
export interface ContractData {
  local?: PackedDocument
  copy?: RemoteCopy | undefined
}

export function createRuntime(context: RuntimeContext<ContractSettings[]>): Runtime<ContractData> {
  const { settings: uses, platform, importLibrary } = context
  return {
    async mocks({ loaded, report, placeOf, isPublicFile }) {
      const { local, copy } = loaded.data
      const files = local ? readPacked(local) : copy && readCopy(copy)
      if (!files) return []
      const library = (await importLibrary()) as OpenApiLibrary
      const source: DocumentSource = {
        ...files,
        json: { parse: parseKeepingDigits, stringify: stringifyJson, exactAt },
        orderByAccept,
        report: (level, message, file, near) => report(level, `${placeOf(file, near)} ${message}`),
        readUpload: async (part) => (part.size > MAX_CHECKED_PART ? undefined : platform.readUpload(part)),
      }
      return uses.flatMap((settings) =>
        library
          .readOperations(source, settings)
          .flatMap((each) => contractMocks(each, settings, isPublicFile)),
      )
    },
  }
}
