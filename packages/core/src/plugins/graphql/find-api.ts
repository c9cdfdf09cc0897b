import type { FoundTool } from '../../project/other-tools/found-tool.ts'
import { briefly, type ProjectFiles } from '../../project/other-tools/project-files.ts'

// At the start of a line, since an operation may select a field of the same name.
const DEFINITION = /^(?:extend\s+)?(?:(?:type|input|interface|enum|union|scalar|directive) +@?\w|schema\b)/m
const ROOT = /^(?:type\s+Query\b|schema\s*[@{])/m
const INTROSPECTION = /"__schema"\s*:\s*\{/

export function findSchema(project: ProjectFiles): FoundTool | undefined {
  const holding = (name: RegExp, text: RegExp): string[] =>
    project.named(name).filter((file) => text.test(project.text(file)))
  const written = holding(/\.(?:graphqls?|gql)$/i, DEFINITION)
  // Without a root, they are the fields that a client adds.
  const files = written.some((file) => ROOT.test(project.text(file)))
    ? written
    : holding(/(?:schema|introspection|graphql)[^/]*\.json$/i, INTROSPECTION).slice(0, 1)
  if (files.length === 0) return undefined
  return { name: 'a GraphQL schema', files, options: { graphql: briefly(files) }, notes: [] }
}
