import type { Execution, GraphqlResult, GraphqlTools, Results, Row } from '@mockdock/core/adapter'
import {
  execute,
  subscribe,
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type OperationDefinitionNode,
} from 'graphql'
import type { Item } from '../made/item.ts'
import type { Model } from '../made/model.ts'
import { mapEvents, MAX_VALUES, Resolver, TOO_LARGE } from './resolver.ts'

export async function runOperation(
  model: Model,
  document: DocumentNode,
  { name, operation }: OperationDefinitionNode,
  execution: Execution,
  tools: GraphqlTools,
): Promise<GraphqlResult | Results> {
  const { schema } = model
  const { data, request } = execution
  const shape = model.shapeOf(schema.getRootType(operation))
  if (!shape) return { errors: [{ message: `The schema has no ${operation} type.` }] }
  const resolver = new Resolver(model, document, execution, tools)
  const root = resolver.graph.valueOf(shape, 0, 'root')
  const finish = (result: ExecutionResult): GraphqlResult => {
    if (resolver.count > MAX_VALUES) return { errors: [TOO_LARGE.toJSON()] }
    // What a mock wrote has not fitted its field's type.
    for (const { path, message } of data ? (result.errors ?? []) : [])
      if (path) resolver.report(`Its data does not fit at ${path.join('.')}: ${message}`, message)
    return result.errors
      ? { ...result, errors: result.errors.map((error) => error.toJSON()) }
      : (result as GraphqlResult)
  }
  const args: ExecutionArgs = {
    schema,
    document,
    operationName: name?.value,
    variableValues: request.variables,
    rootValue: data && operation !== 'subscription' ? resolver.written(root, data as Row) : root,
    fieldResolver: (source, given, _context, info) => resolver.resolve(source, given, info),
    subscribeFieldResolver: (source, given, _context, info) => resolver.subscribe(source, given, info),
    typeResolver: ({ shape: own }: Item) => own.type.name,
  }
  const outcome = await (operation === 'subscription' ? subscribe(args) : execute(args))
  return Symbol.asyncIterator in outcome ? (mapEvents(outcome, finish) as Results) : finish(outcome)
}
