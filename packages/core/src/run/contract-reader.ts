import { contractMocks } from '../contract/contract-mocks.ts'
import type { ContractSettings, DocumentSource, OpenApiPlugin } from '../contract/plugin.ts'
import { positionAt } from '../log/code-frame.ts'
import { orderByAccept } from '../match/negotiate.ts'
import type { ReaderParts } from './mock-reader.ts'

/** `$ref: Pet.yaml` is a path, not a package. */
export function refSpecifier(path: string): string {
  return /^\.{0,2}\//.test(path) ? path : `./${path}`
}

/** The mocks of an OpenAPI document. Its other files go through the module graph, to be watched and built. */
export function readContract(
  plugin: OpenApiPlugin,
  { runner, locator, problems }: ReaderParts,
  file: string,
  root: unknown,
  uses: readonly ContractSettings[],
): object[] {
  const source: DocumentSource = {
    file,
    root,
    orderByAccept,
    read: (path, from) => {
      const { file: found, exports } = runner.requireFrom(from, refSpecifier(path))
      return { file: found, root: exports }
    },
    report: (level, message, faulty, near) => {
      const text = runner.graph.find(faulty)?.lastGood?.compiled?.source ?? ''
      const offset = near === undefined ? -1 : text.indexOf(near)
      const line = offset === -1 ? '' : `:${positionAt(text, offset).line}`
      problems.report(locator.nameOf(file), level, `${locator.nameOf(faulty)}${line} ${message}`)
    },
  }
  return uses.flatMap((settings) =>
    plugin.readOperations(source, settings).flatMap((operation) => contractMocks(operation, settings)),
  )
}
