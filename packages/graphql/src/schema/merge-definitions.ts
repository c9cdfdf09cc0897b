import {
  isExecutableDefinitionNode,
  Kind,
  type DefinitionNode,
  type DocumentNode,
  type NameNode,
} from 'graphql'

type Named = { name?: NameNode; operation?: string }

const MEMBERS = ['fields', 'values', 'types', 'interfaces', 'operationTypes'] as const

function joined(first: readonly Named[] = [], second: readonly Named[] = []): Named[] {
  const nameOf = ({ name, operation }: Named): unknown => name?.value ?? operation
  const known = new Set(first.map(nameOf))
  return [...first, ...second.filter((member) => !known.has(nameOf(member)))]
}

/**
 * One definition for each name. A schema of several files often has `type Query` in each, a federated one extends
 * types that it does not define, and a glob also finds the app's operations.
 */
export function mergeDefinitions(documents: readonly DocumentNode[]): DocumentNode {
  const merged = new Map<string, Record<string, any>>()
  for (const definition of documents.flatMap(({ definitions }) => definitions)) {
    if (isExecutableDefinitionNode(definition)) continue
    const kind = definition.kind.replace('Extension', 'Definition')
    // `extend schema @link(…)` says nothing of the roots.
    if (definition.kind === Kind.SCHEMA_EXTENSION && !definition.operationTypes?.length) continue
    const key = `${kind} ${(definition as Named).name?.value}`
    const earlier = merged.get(key)
    if (!earlier) merged.set(key, { ...definition, kind })
    else
      for (const list of MEMBERS)
        if (list in definition) earlier[list] = joined(earlier[list], definition[list as never])
  }
  return { kind: Kind.DOCUMENT, definitions: [...merged.values()] as DefinitionNode[] }
}
