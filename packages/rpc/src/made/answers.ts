import type { DescMessage, JsonObject, JsonValue } from '@bufbuild/protobuf'
import { Code, ConnectError } from '@connectrpc/connect'
import type { RpcRequest } from '@mockdock/core/adapter'
import type { Schema } from '../messages/schema.ts'
import { echo } from './echoes.ts'
import { makeMessage } from './message.ts'
import { resultTypeOf } from './operation.ts'
import { pagingOf } from './pages.ts'
import { leastSize } from './required.ts'
import { OPERATION } from './well-known.ts'

const STREAM_LENGTH = 3
/** Of required values. Making more would stall the server. */
const MAX_SIZE = 20_000

function messageFor({ method }: Schema, desc: DescMessage, request: unknown, turn: number): JsonValue {
  if (leastSize(desc) > MAX_SIZE)
    throw new ConnectError(
      `No data can be made for ${desc.typeName}: it requires itself, or over ${MAX_SIZE} values. Give ${method.name} a mock with defineRpc.`,
      Code.Unimplemented,
    )
  const isPaged = method.methodKind === 'unary'
  const json = makeMessage(desc, turn, isPaged ? pagingOf(method.input, request) : undefined)
  // The `name` in a request that starts an operation is not the operation's.
  const isEchoed = desc.typeName !== OPERATION || method.name.endsWith('Operation')
  if (request !== undefined && isEchoed)
    echo({ desc, json: json as JsonObject }, { desc: method.input, json: request as JsonObject })
  return json
}

/** The message that answers `request`, as the `turn`th of its stream. */
export function makeAnswer(schema: Schema, request: unknown, turn = 0): JsonValue {
  const { output } = schema.method
  const answer = messageFor(schema, output, request, turn)
  const result = output.typeName === OPERATION ? resultTypeOf(schema) : undefined
  if (!result) return answer
  const response = messageFor(schema, result, request, turn) as JsonObject
  return {
    ...(answer as JsonObject),
    response: { '@type': `type.googleapis.com/${result.typeName}`, ...response },
  }
}

async function answerAtEnd(schema: Schema, messages: AsyncIterable<unknown>): Promise<JsonValue> {
  let first: unknown
  for await (const message of messages) first ??= message
  return makeAnswer(schema, first)
}

async function* answerEach(schema: Schema, messages: AsyncIterable<unknown>): AsyncGenerator<JsonValue> {
  let turn = 0
  for await (const message of messages) yield makeAnswer(schema, message, turn++)
}

/** The body of a method that has no mock. */
export function madeBody(schema: Schema, { body, messages }: RpcRequest): unknown {
  const { methodKind } = schema.method
  if (methodKind === 'unary') return makeAnswer(schema, body)
  if (methodKind === 'server_streaming')
    return Array.from({ length: STREAM_LENGTH }, (_, turn) => makeAnswer(schema, body, turn))
  return methodKind === 'client_streaming' ? answerAtEnd(schema, messages) : answerEach(schema, messages)
}
