import type { GraphqlLibrary, GraphqlResolvers, GraphqlTools } from '@mockdock/core/adapter'
import { getIntrospectionQuery, isObjectType, type GraphQLSchema } from 'graphql'
import { Model } from './made/model.ts'
import { Operations } from './run/operations.ts'
import { serveSocket } from './run/serve-socket.ts'
import { schemaOf } from './schema/compile.ts'

export { compileSchema } from './schema/compile.ts'

export const INTROSPECTION_QUERY = getIntrospectionQuery()

function faultsIn(
  schema: GraphQLSchema,
  resolvers: GraphqlResolvers,
  { nearestName }: GraphqlTools,
): string[] {
  const hint = (typed: string, names: object): string => {
    const nearest = nearestName(typed, Object.keys(names))
    return nearest && nearest !== typed ? ` Did you mean "${nearest}"?` : ''
  }
  return Object.entries(resolvers).flatMap(([name, own]) => {
    const type = schema.getType(name)
    if (!isObjectType(type))
      return `"${name}", which is no object type of the schema.${hint(name, schema.getTypeMap())}`
    const fields = type.getFields()
    return Object.keys(own ?? {})
      .filter((field) => !(field in fields))
      .map((field) => `"${name}.${field}", which is no field of the schema.${hint(field, fields)}`)
  })
}

export const openSchema: GraphqlLibrary['openSchema'] = (data, tools) => {
  // A build has only the text, which takes a moment to read, so that waits for the first use.
  let opened: Operations | undefined
  const operations = (): Operations => (opened ??= new Operations(new Model(schemaOf(data)), tools))
  return {
    prepare: (query, operationName) => operations().prepare(query, operationName),
    rowType: (name) => operations().model.rowType(name),
    faultsIn: (resolvers) => faultsIn(operations().model.schema, resolvers, tools),
    serve: (socket, run) => serveSocket(socket, operations(), run),
  }
}
