import { createFileRegistry, type DescFile } from '@bufbuild/protobuf'
import type { ProtoResult } from '@mockdock/core/adapter'
import { Fault, type Warn } from './fault.ts'
import type { Edge, ImportGraph } from './import-graph.ts'
import { link, UnknownType } from './link.ts'
import { isCustom, setCustomOptions, setStandardOptions } from './options.ts'
import type { ProtoFile } from './proto-file.ts'
import { checkRules } from './rules.ts'
import type { Declared } from './symbols.ts'
import { explain, isForOptions, notFound } from './unknown-type.ts'

type Problem = ProtoResult['problems'][number]

/**
 * Links the files in the order of their imports, and gives those that can be used. An import that is missing or
 * broken fails a file only if the file needs a type from it.
 */
export function usableFiles(graph: ImportGraph, problems: Problem[]): Set<ProtoFile> {
  const usable = new Set<ProtoFile>()
  const described = new Map<string, DescFile>()
  const taken = new Map<string, Declared>()
  const isUsable = (edge: Edge): edge is Edge & { to: ProtoFile } => usable.has(edge.to as ProtoFile)

  /** A file's imports, with the public imports of each. */
  function reachOf(file: ProtoFile): Edge[] {
    const reach = new Set(graph.get(file))
    for (const edge of reach) {
      if (isUsable(edge)) for (const next of graph.get(edge.to)!) if (next.isPublic) reach.add(next)
    }
    return [...reach]
  }

  function add(file: ProtoFile, edges: Edge[], warn: Warn): void {
    const { proto } = file
    const own = link(
      file,
      new Set(
        reachOf(file)
          .filter(isUsable)
          .map(({ to }) => to),
      ),
      taken,
    )
    const kept = edges.filter(isUsable)
    proto.dependency = [...new Set(kept.map(({ to }) => to.proto.name))]
    proto.publicDependency = proto.dependency.flatMap((name, index) =>
      kept.some(({ to, isPublic }) => isPublic && to.proto.name === name) ? index : [],
    )
    proto.weakDependency = []
    proto.optionDependency = []
    setStandardOptions(file, warn)
    const registry = createFileRegistry(proto, (name) => described.get(name))
    const made = registry.getFile(proto.name)!
    checkRules(made, file.lines, warn)
    setCustomOptions(file, registry, warn)

    for (const [name, declared] of own) taken.set(name, declared)
    described.set(proto.name, made)
    usable.add(file)
    if (file.isFromSet || file.options.some(isCustom)) return
    for (const edge of edges)
      if (edge.to === 'missing' && !isForOptions(edge))
        warn(edge.line, `imports ${notFound(edge)} Nothing needs it yet.`)
  }

  function faultOf(error: unknown, file: ProtoFile): Fault | undefined {
    if (error instanceof Fault) return error
    if (error instanceof UnknownType)
      return explain(
        error,
        file,
        reachOf(file).filter((edge) => !isUsable(edge)),
        graph.keys(),
      )
    return new Fault(
      undefined,
      `is not a valid descriptor: ${(error as Error).message}. Check it with protoc or buf.`,
    )
  }

  for (const [file, edges] of graph) {
    const tell = (level: Problem['level'], line: number | undefined, message: string): void => {
      problems.push({ file: file.source ?? '', level, message: `${file.placeOf(line)} ${message}` })
    }
    for (const { circle, line } of edges) {
      const names = circle && [file, ...circle].map(({ proto }) => proto.name).join(' > ')
      if (names)
        tell('error', line, `imports in a circle: ${names}. Move what they share into a file of its own.`)
    }
    try {
      add(file, edges, (line, message) => tell('warn', line, message))
    } catch (error) {
      const fault = faultOf(error, file)
      if (fault) tell('error', fault.line, fault.message)
    }
  }
  return usable
}
