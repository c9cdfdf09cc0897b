import type { GraphqlLibrary, SchemaData, SchemaSource } from '@mockdock/core/adapter'
import {
  buildASTSchema,
  buildClientSchema,
  GraphQLError,
  GraphQLSchema,
  isTypeDefinitionNode,
  parse,
  printSchema,
  Source,
  specifiedScalarTypes,
  validateSchema,
  version,
  visit,
  type DocumentNode,
  type IntrospectionQuery,
} from 'graphql'
import { mergeDefinitions } from './merge-definitions.ts'

const MAX_FAULTS = 10

/** A dev server opens the schema that it has just compiled. */
let latest: { sdl: string; schema: GraphQLSchema } | undefined

function sdlOf({ name, text }: SchemaSource): string {
  if (!/^\s*\{\s*"/.test(text)) return text
  try {
    const json = JSON.parse(text) as IntrospectionQuery & { data?: IntrospectionQuery }
    if (!(json.data ?? json).__schema) throw new Error('it has no "__schema"')
    return printSchema(buildClientSchema(json.data ?? json, { assumeValid: true }))
  } catch (error) {
    throw new GraphQLError(`${name} is not an introspection result: ${(error as Error).message}`)
  }
}

function read(sources: readonly Source[], noLocation: boolean): DocumentNode {
  const isBlank = ({ body }: Source): boolean => !/^[ \t]*[^\s#]/m.test(body)
  return mergeDefinitions(sources.flatMap((source) => (isBlank(source) ? [] : parse(source, { noLocation }))))
}

/** A server brings directives of its own, such as `@key` and `@aws_auth`, which its schema need not declare. */
const build = (document: DocumentNode): GraphQLSchema => buildASTSchema(document, { assumeValidSDL: true })

/** graphql 17 runs nothing on a schema that declares `@defer` or `@stream`. */
function runnable(schema: GraphQLSchema, isValid: boolean): GraphQLSchema {
  const directives = schema.getDirectives().filter(({ name }) => name !== 'defer' && name !== 'stream')
  if (isValid && directives.length === schema.getDirectives().length) return schema
  return new GraphQLSchema({ ...schema.toConfig(), directives, assumeValid: true })
}

function unknownTypesIn(document: DocumentNode): GraphQLError[] {
  const defined = document.definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value)
  const known = new Set([...defined, ...specifiedScalarTypes.map(({ name }) => name)])
  const errors: GraphQLError[] = []
  visit(document, {
    NamedType(node) {
      const name = node.name.value
      const message = `Unknown type "${name}". Correct it, or declare it, as in: scalar ${name}`
      if (!known.has(name)) errors.push(new GraphQLError(message, { nodes: node }))
      known.add(name)
    },
  })
  return errors
}

function describe({ message, source, locations: [place] = [] }: GraphQLError): string {
  return source && place ? `${source.name}:${place.line}:${place.column}: ${message}` : message
}

/** Reads the files again, keeping the place of each node, which makes that twice as slow. */
function faultsIn(sources: readonly Source[]): string[] {
  const document = read(sources, false)
  const unknown = unknownTypesIn(document)
  return (unknown.length > 0 ? unknown : validateSchema(build(document))).slice(0, MAX_FAULTS).map(describe)
}

export const compileSchema: GraphqlLibrary['compileSchema'] = (given) => {
  // The manifest allows older ones, or npm would refuse Mockdock to a project that has one for another use.
  if (Number.parseInt(version) < 16)
    return {
      faults: [`it needs graphql 16 or 17, and the project has ${version}. Run: npm install -D graphql@16`],
    }
  try {
    const sources = given.map((source) => new Source(sdlOf(source), source.name))
    const document = read(sources, true)
    let schema: GraphQLSchema
    try {
      schema = build(document)
    } catch {
      return { faults: faultsIn(sources) }
    }
    if (!schema.getQueryType())
      return { faults: [`${given.map(({ name }) => name).join(', ')}: There is no type Query. Add one.`] }
    const isValid = validateSchema(schema).length === 0
    latest = { sdl: sources.map(({ body }) => body).join('\n'), schema: runnable(schema, isValid) }
    return {
      data: { sdl: latest.sdl, hasSubscriptions: Boolean(schema.getSubscriptionType()) },
      faults: isValid ? [] : faultsIn(sources),
    }
  } catch (error) {
    if (error instanceof GraphQLError) return { faults: [describe(error)] }
    throw error
  }
}

export function schemaOf({ sdl }: SchemaData): GraphQLSchema {
  return latest?.sdl === sdl ? latest.schema : runnable(build(read([new Source(sdl)], true)), false)
}
