import { carryDigits, exactAt } from '../../base/json/digits.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import { orderByAccept } from '../../engine/match/accept-order.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { TRAITS, type Traits } from '../../model/traits.ts'
import type { Loaded, Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import { RowRegistry } from '../../sources/rows/row-registry.ts'
import { contractMocks } from './contract-mocks.ts'
import { API_PATH } from './define-api.ts'
import {
  MAX_CHECKED_PART,
  type Contract,
  type ContractOperation,
  type DocumentSource,
  type OpenApiLibrary,
} from './library.ts'
import type { ContractSettings } from './options.ts'
import { readPacked, type PackedDocument } from './packed-document.ts'
import { readCopy, type RemoteCopy } from './remote-document.ts'

/** Neither, if a document at a URL could not be had. */
export interface ContractData {
  local?: PackedDocument
  copy?: RemoteCopy | undefined
}

type TypedMock = MockHttpItem & { [API_PATH]?: string | undefined }

/** A sandbox that runs a file of typed mocks need not read the document again. */
const knownOperations = new WeakMap<Loaded<ContractData>, ContractOperation[]>()

/** A mock of `defineApi`, at each url of its operation. One that another document may have stays as it is. */
function placed(mock: TypedMock, operations: readonly ContractOperation[]): TypedMock[] {
  const own = operations.filter(({ method, path }) => method === mock.method && path === mock[API_PATH])
  if (own.length === 0) return [mock]
  const traits: Traits = { hasWholeUrl: true, bringsItsPath: true, writtenAs: mock[API_PATH] }
  const hasAnswer = mock.body !== undefined || mock.template !== undefined
  return own.map(({ url, status }) => ({
    ...(hasAnswer && { status }),
    ...mock,
    url,
    [API_PATH]: undefined,
    [TRAITS]: traits,
  }))
}

export function createRuntime(context: RuntimeContext<ContractSettings[]>): Runtime<ContractData> {
  const { settings: uses, platform, importLibrary } = context

  /** One for each use of the document. */
  async function read(loaded: Loaded<ContractData>, report: DocumentSource['report']): Promise<Contract[]> {
    const { local, copy } = loaded.data
    const files = local ? readPacked(local) : copy && readCopy(copy)
    if (!files) return []
    const library = (await importLibrary()) as OpenApiLibrary
    const source: DocumentSource = {
      ...files,
      json: { parse: parseKeepingDigits, stringify: stringifyJson, exactAt, carryDigits },
      orderByAccept,
      report,
      readUpload: async (part) => (part.size > MAX_CHECKED_PART ? undefined : platform.readUpload(part)),
    }
    const contracts = uses.map((settings) => library.readContract(source, settings))
    knownOperations.set(
      loaded,
      contracts.flatMap(({ operations }) => operations),
    )
    return contracts
  }

  return {
    async mocks({ name, loaded, values, report, placeOf, isPublicFile }) {
      const contracts = await read(loaded, (level, message, file, near) =>
        report(level, `${placeOf(file, near)} ${message}`),
      )
      return contracts.flatMap(({ operations, rowTypes }, index) => {
        const storeIn = RowRegistry.of(values).provide(
          index === 0 ? name : `${name} (${index + 1})`,
          rowTypes,
          uses[index]!.state === false ? undefined : (message) => report('warn', message),
        )
        return operations.flatMap((each) => contractMocks(each, uses[index]!, storeIn, isPublicFile))
      })
    },
    expand(definitions: readonly TypedMock[], _file, loadData) {
      if (!definitions.some((mock) => mock[API_PATH])) return undefined
      return loadData().then(async (loaded) => {
        // The document's own file reports its faults.
        if (loaded && !knownOperations.has(loaded)) await read(loaded, () => {}).catch(() => {})
        const operations = (loaded && knownOperations.get(loaded)) ?? []
        return definitions.flatMap((mock) => (mock[API_PATH] ? placed(mock, operations) : [mock]))
      })
    },
  }
}
