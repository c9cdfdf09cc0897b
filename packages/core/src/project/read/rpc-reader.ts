import type { Problems } from '../../base/problems.ts'
import type { BodyOptions } from '../../engine/request/body-limits.ts'
import { isWrittenRpc, NO_PROTO } from '../../model/written-rpc.ts'
import type { RpcMocks } from '../../sources/rpc/rpc-mocks.ts'
import type { CompiledModule, ModuleSource } from '../modules/module-source.ts'
import { protoModuleOf, type ProtoModule } from '../protos/proto-module.ts'
import { placeOfMention } from '../run/locator.ts'
import type { ModuleRunner } from '../run/module-runner.ts'

export interface RpcReaderParts {
  root: string
  source: ModuleSource
  runner: ModuleRunner
  problems: Problems
  /** Set when the `proto` option is. */
  rpcOptions: BodyOptions | undefined
}

interface NamedFile {
  path: string
  name: string
  source: string
}

/** Every sandbox runs the same compiled module, so they share its descriptors. */
const opened = new WeakMap<CompiledModule, Promise<RpcMocks>>()

/** Connects RPC mocks to the compiled proto files through the module graph, so an edit to those checks them again. */
export class RpcReader {
  /** The services that are served now. */
  current: RpcMocks | undefined
  readonly #parts: RpcReaderParts

  constructor(parts: RpcReaderParts) {
    this.#parts = parts
  }

  async fallbacks(name: string, { problems }: ProtoModule): Promise<object[]> {
    for (const { level, message } of problems) this.#parts.problems.report(name, level, message)
    this.current = await this.#open()
    return this.current.fallbacks()
  }

  /** Puts ordinary mocks in the place of a file's RPC mocks. */
  async expand(definitions: readonly object[], file: NamedFile): Promise<object[]> {
    const { problems, rpcOptions } = this.#parts
    const services = rpcOptions && (await this.#openFor(file.path))
    if (rpcOptions && !services)
      problems.report(
        file.name,
        'warn',
        `The RPC mocks of ${file.name} are not served until the proto files load.`,
      )
    const mentions = new Map<unknown, number>()
    return definitions.flatMap((written) => {
      if (!isWrittenRpc(written)) return written
      const nth = mentions.get(written.rpc) ?? 0
      mentions.set(written.rpc, nth + 1)
      const report = (level: 'warn' | 'error', issue: string): void => {
        const place = placeOfMention(file.name, file.source, String(written.rpc), nth) ?? file.name
        problems.report(file.name, level, `${place} has ${issue}`)
      }
      if (!rpcOptions && written.enabled !== false)
        report('error', `a mock of ${String(written.rpc)}, ${NO_PROTO}`)
      return services?.expand(written, report) ?? []
    })
  }

  async #openFor(path: string): Promise<RpcMocks | undefined> {
    const { runner, root } = this.#parts
    try {
      await runner.importFrom(path, protoModuleOf(root))
      return await this.#open()
    } catch {
      // The proto files' own entry has reported why.
      return undefined
    }
  }

  #open(): Promise<RpcMocks> {
    const { runner, root, source, rpcOptions } = this.#parts
    const { compiled, module } = runner.graph.find(protoModuleOf(root))!.lastGood!
    if (!opened.has(compiled!)) {
      const { set, prefix } = module.exports as ProtoModule
      const opening = Promise.all([import('../../sources/rpc/rpc-mocks.ts'), source.importRpc()]).then(
        ([{ RpcMocks }, plugin]) => new RpcMocks(plugin, set, prefix, rpcOptions!),
      )
      opened.set(compiled!, opening)
    }
    return opened.get(compiled!)!
  }
}
