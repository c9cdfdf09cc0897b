import { showValue } from '../../base/show-value.ts'
import type { Loaded, MockFile, Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import { RowRegistry } from '../../sources/rows/row-registry.ts'
import type { ProtoSet, RpcLibrary } from './library.ts'
import type { Report, RpcMocks } from './rpc-mocks.ts'
import { ADDED_RULES, ADDED_STEP_RULES, RPC_RULES } from './rules.ts'

/** It reads on from "a mock of shop.v1.Cart/GetCart, ". */
const NO_PROTO = "but the proto option names no files. Set it, as in proto: './protos'."

/** Every sandbox shares one version's descriptors. */
const opened = new WeakMap<Loaded<ProtoSet>, RpcMocks>()

/** Whether it came from `defineRpc`, or is a data file's `{ rpc }`. */
function isWrittenRpc(definition: object): definition is { rpc: unknown; enabled?: unknown } {
  return 'rpc' in definition && !('url' in definition)
}

function replaceEach(
  definitions: readonly object[],
  file: MockFile,
  expand: (written: { rpc: unknown; enabled?: unknown }, report: Report) => object[],
): object[] {
  const mentions = new Map<unknown, number>()
  return definitions.flatMap((written) => {
    if (!isWrittenRpc(written)) return written
    const nth = mentions.get(written.rpc) ?? 0
    mentions.set(written.rpc, nth + 1)
    return expand(written, (level, issue) =>
      file.report(level, `${file.placeOf(String(written.rpc), nth)} has ${issue}`),
    )
  })
}

export function createRuntime(context: RuntimeContext<{ prefix: string } | undefined>): Runtime<ProtoSet> {
  const { settings, options, platform, importLibrary } = context
  let current: RpcMocks | undefined

  async function open(loaded: Loaded<ProtoSet>): Promise<RpcMocks> {
    const [{ RpcMocks }, library] = await Promise.all([import('./rpc-mocks.ts'), importLibrary()])
    if (!opened.has(loaded))
      opened.set(
        loaded,
        new RpcMocks(library as RpcLibrary, loaded.data, settings!.prefix, options, platform.decompressLater),
      )
    return opened.get(loaded)!
  }

  async function expand(
    definitions: readonly object[],
    file: MockFile,
    loaded: Loaded<ProtoSet> | undefined,
  ): Promise<object[]> {
    const services = loaded && (await open(loaded))
    if (settings && !services)
      file.report('warn', `The RPC mocks of ${file.name} are not served until the proto files load.`)
    return replaceEach(definitions, file, (written, report) => {
      if (!settings && written.enabled !== false)
        report('error', `a mock of ${String(written.rpc)}, ${NO_PROTO}`)
      return services?.expand(written, report) ?? []
    })
  }

  return {
    async mocks({ loaded, name, values }) {
      current = await open(loaded)
      return current.fallbacks(RowRegistry.of(values).provide(name, current.rowType))
    },
    isMock: (value, isMain) => isWrittenRpc(value) && (isMain || /^\/?[\w.]+\/\w+$/.test(String(value.rpc))),
    expand: (definitions, file, loadData) =>
      definitions.some(isWrittenRpc)
        ? loadData().then((loaded) => expand(definitions, file, loaded))
        : undefined,
    addable: {
      takes: isWrittenRpc,
      rules: ADDED_RULES,
      stepRules: ADDED_STEP_RULES,
      fileRules: RPC_RULES,
      define: (given, refuse) =>
        current
          ? current.expand(given, (_level, issue) =>
              refuse(issue.replace(/^a mock of (?:\S+ with )?/, '')),
            )[0]!
          : refuse(`the method ${showValue((given as { rpc: unknown }).rpc)}, ${NO_PROTO}`),
    },
  }
}
