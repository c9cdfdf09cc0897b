import { join } from 'node:path'
import { relativePath } from '../../node/disk/canonical-path.ts'
import { isCode } from '../../project/compile/compiler.ts'
import { tokenize } from '../../project/compile/find-calls.ts'
import type { ProjectSource } from '../../project/compile/project-source.ts'
import { RUNTIME } from '../../project/modules/module-source.ts'
import type { Snapshot } from '../../server/service/snapshot.ts'
import { portableModule, type CompiledMocks } from '../take-snapshot.ts'
import { MemberReads } from './member-reads.ts'
import { narrowValues, takesAll, usesOf, type Use } from './narrow-literal.ts'
import { byNameOnly, namesIn, ReadDefines } from './read-defines.ts'
import type { ProjectHost } from '../../project/plugins/plugin.ts'

const WHOLE: Use = { path: [], isShallow: false }

function metaUsesIn(code: string): Use[] {
  const tokens = code.includes(`${RUNTIME}.meta`) ? tokenize(code) : []
  const members = new MemberReads(tokens)
  return tokens.flatMap(({ value }, index) =>
    value === RUNTIME && tokens[index + 2]?.value === 'meta' ? members.of(index, index + 2) : [],
  )
}

export interface ValueParts {
  source: ProjectSource
  host: ProjectHost
  /** The folder that the modules' keys start from. */
  base: string
  warn(this: void, message: string): void
}

/** Gives the service's modules the env values and the members of defines that they read, and no others. */
export async function withReadValues(
  mocks: CompiledMocks,
  { source, host, base, warn }: ValueParts,
): Promise<Snapshot> {
  const { modules, preludes } = mocks
  const files = Object.entries(modules)
    .filter(([key, { isData }]) => !isData && isCode(key))
    .map(([key, module]) => ({ key, module, path: join(base, key) }))
  // Of the source, since compiled code holds the names of all members of its defines.
  let names: Set<string> | undefined
  const namesInMocks = (): Set<string> =>
    (names ??= new Set(files.flatMap(({ module }) => namesIn(module.source))))
  const warnOfWhole = (path: string, env: string): void =>
    warn(
      `${relativePath(host.root, path)} uses ${env} as a whole, but the service gets only the values that the mocks name. Write ${env}.NAME for each one that it needs.`,
    )

  const defines = new ReadDefines(source, host.defines)
  const envUses: Use[] = host.plugins.some(({ givesEnv }) => givesEnv) ? [WHOLE] : []
  const narrowFile = async ({ key, module, path }: (typeof files)[number]): Promise<void> => {
    const narrowed = await defines.by(path, namesInMocks)
    if (narrowed) {
      const compiled = await source.compiler.compile(path, source.codeOf(path), narrowed.replacements)
      modules[key] = { ...module, ...portableModule(compiled, key, preludes), source: module.source }
      for (const name of narrowed.takenWhole) warnOfWhole(path, name)
    }
    const metaUses = metaUsesIn(modules[key]!.code)
    const uses = usesOf('env', metaUses)
    if (uses.some(takesAll)) warnOfWhole(path, 'import.meta.env')
    envUses.push(...uses, ...(metaUses.some(takesAll) ? [WHOLE] : []))
  }
  // In turn, so that equal mocks give an equal build.
  for (const file of files) await narrowFile(file)

  const mark = new RegExp(String.raw`${RUNTIME}\.defines\._(\d+)`, 'g')
  const used = new Set(files.flatMap(({ key }) => [...modules[key]!.code.matchAll(mark)].map(([, at]) => at)))
  return {
    ...mocks,
    env: narrowValues(source.env, byNameOnly(envUses, namesInMocks)),
    expressions: defines.expressions.map((code, index) => (used.has(String(index)) ? code : '')),
  }
}
