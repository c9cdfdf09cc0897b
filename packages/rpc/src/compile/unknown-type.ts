import { builtInHolding } from './built-in.ts'
import { Fault } from './fault.ts'
import type { Edge } from './import-graph.ts'
import type { UnknownType } from './link.ts'
import type { ProtoFile } from './proto-file.ts'
import { declaredIn, fullNameOf } from './symbols.ts'

/** Files that are known to be imported for their options, and so are not blamed for a type. */
const FOR_OPTIONS =
  /(?:^|\/)(?:annotations|validate|gogo|field_behavior|field_info|client|resource|routing)\.proto$/

export const isForOptions = ({ path }: Edge): boolean => FOR_OPTIONS.test(path)

export const notFound = ({ path, from }: Edge): string =>
  `"${path}", which was not found. ` +
  (from.isFromSet ? 'Make the set with --include_imports, or add' : 'Correct the path, or add') +
  ' the folder that it starts from to "proto.includeDirs".'

/** Of the imports that are missing, the one whose path has most of the type's name. */
function likeliest(edges: Edge[], written: string): Edge | undefined {
  const parts = written.toLowerCase().split('.').filter(Boolean)
  const score = ({ path }: Edge): number => {
    const words = path.toLowerCase().replaceAll('_', '').split(/[/.]/)
    return parts.filter((part) => words.includes(part)).length
  }
  return edges
    .filter((edge) => !isForOptions(edge) || score(edge) > 1)
    .toSorted((a, b) => score(b) - score(a))[0]
}

/**
 * Says why a type is unknown. `gaps` are the imports that gave the file nothing. There is no fault to tell if the
 * cause is another file's error, unless services are lost with it.
 */
export function explain(
  { use }: UnknownType,
  file: ProtoFile,
  gaps: Edge[],
  all: Iterable<ProtoFile>,
): Fault | undefined {
  const { written, meant, scope, line } = use
  const holders = new Map<string, ProtoFile>()
  for (const each of all)
    for (const { kind, name } of declaredIn(each))
      if (kind === 'message' || kind === 'enum') holders.set(name, each)
  const name = fullNameOf(written, scope, (outer) => holders.has(outer + written.replace(/^\w+/, '')))
  const holder = holders.get(name)
  const others = gaps.filter(({ to }) => to !== 'missing')
  const broken = others.find(({ to }) => to === holder) ?? others[0]
  const missing =
    holder || builtInHolding(name)
      ? undefined
      : likeliest(
          gaps.filter(({ to }) => to === 'missing'),
          written,
        )

  if (broken && !missing) {
    if (file.proto.service.length === 0) return undefined
    return new Fault(
      broken.from === file ? broken.line : line,
      `needs "${broken.path}", which cannot be used. Its services are served once that file's error is corrected.`,
    )
  }
  if (missing)
    return new Fault(
      missing.from === file ? missing.line : line,
      `needs "${written}", and imports ${notFound(missing)}`,
    )
  if (holder && name !== meant && meant !== written) {
    return new Fault(
      line,
      `uses "${written}", which means "${meant}" there, as the innermost scope is searched first. Write ".${name}".`,
    )
  }
  const path = holder?.proto.name ?? builtInHolding(name)
  const remedy = path ? `Add: import "${path}";` : 'Correct the name, or import the file that declares it.'
  return new Fault(line, `uses the unknown type "${written}". ${remedy}`)
}
