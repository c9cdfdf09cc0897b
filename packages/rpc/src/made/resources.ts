// Which methods are the standard ones of a resource, as their names and messages tell.
import type { DescField, DescMessage, DescMethod, JsonObject } from '@bufbuild/protobuf'
import type { RowType } from '@mockdock/core/adapter'
import { COLLECTION_SIZE, keyOf } from '@mockdock/data'
import { fieldNamed, hasOwnJson, type Schema } from '../messages/schema.ts'
import { collectionOf, snakeOf } from './echoes.ts'
import { makeMessage } from './message.ts'
import { resultTypeOf } from './operation.ts'
import { leastSize } from './required.ts'
import { makeScalar } from './scalars.ts'
import { OPERATION } from './well-known.ts'

const MAX_SIZE = 1000
/** What a server fills in. In proto3, any other field that a client leaves out is meant to be empty. */
const SERVERS_OWN = /^(?:uu?id|etag|state|status)$/
export const STAMP = /^(?:creat|updat|modifi)ed?(?:time|at)$/

export interface Resource {
  /** Of its collection, as `defineRows` takes it. */
  name: string
  desc: DescMessage
  key: DescField
  /** Whether its lists are by `parent`, so that rows are made below each one that is asked for. */
  hasParents: boolean
}

export interface Standard {
  verb: 'Create' | 'Get' | 'List' | 'Update' | 'Delete'
  resource: Resource
}

const singular = (name: string): string => keyOf(name).replace(/ie?s$|y$|e?s+$|e$/, '')

function keyOfMessage(desc: DescMessage): DescField | undefined {
  const names = ['id', `${snakeOf(desc)}_id`, 'name', 'uuid']
  return names.map((name) => fieldNamed(desc, name)).find((field) => field?.fieldKind === 'scalar')
}

function subjectOf(schema: Schema, verb: string, noun: string): DescMessage | undefined {
  const { input, output, parent } = schema.method
  const result = (output.typeName === OPERATION && resultTypeOf(schema)) || output
  const held = ({ fields }: DescMessage): DescMessage[] =>
    fields.flatMap(
      ({ fieldKind, message }) => (fieldKind === (verb === 'List' ? 'list' : 'message') && message) || [],
    )
  // With no noun, as in `BookService/Get`, the service's name has it.
  const wanted = singular(noun.replace(/ById$/, '') || parent.name.replace(/(?:Service|Api)$/, ''))
  const isNamed = (desc: DescMessage): boolean => singular(desc.name) === wanted && !hasOwnJson(desc)
  if (verb === 'List') return held(result).find(isNamed)
  const others =
    verb === 'Get'
      ? []
      : [
          input,
          ...held(input),
          ...parent.methods.flatMap((each) => [each.output, ...held(each.output)]),
          ...parent.file.messages,
        ]
  return [result, ...held(result), ...others].find(isNamed)
}

export function rowTypeOf({ name, desc, key, hasParents }: Resource): RowType {
  const isPath = key.name === 'name'
  return {
    key: key.jsonName,
    size: hasParents && isPath ? 0 : COLLECTION_SIZE,
    version: desc.fields
      .map((field) => `${field.name}:${field.proto.label}:${field.proto.type}${field.proto.typeName}`)
      .join(),
    keyFor: (turn) =>
      isPath
        ? `${collectionOf(desc)}/${turn + 1}`
        : makeScalar(key.scalar!, { name: 'id', turn, isDistinct: true }),
    complete(row, seed, store) {
      const isCreated = store.collection(name).isCreated(row)
      const made = makeMessage(desc, seed) as JsonObject
      for (const { name: written, jsonName } of desc.fields) {
        if (written === jsonName || !(written in row)) continue
        row[jsonName] = row[written]
        delete row[written]
      }
      for (const field of desc.fields) {
        const { jsonName, message, oneof } = field
        if ((oneof?.fields ?? [field]).some((each) => each.jsonName in row) || !(jsonName in made)) continue
        if (!isCreated || SERVERS_OWN.test(keyOf(jsonName))) row[jsonName] = made[jsonName]
        else if (STAMP.test(keyOf(jsonName)))
          row[jsonName] = message?.name === 'Timestamp' ? new Date().toISOString() : made[jsonName]
      }
    },
  }
}

/** The unary methods that create, get, list, update or delete a message that has a key. */
export function findStandards(schemas: readonly Schema[]): Map<DescMethod, Standard> {
  const resources = new Map<DescMessage, Resource>()
  const standards = new Map<DescMethod, Standard>()
  for (const schema of schemas) {
    const { method } = schema
    const [, verb, noun] = /^(Create|Get|List|Update|Delete)(\w*)$/.exec(method.name) ?? []
    const desc = verb && method.methodKind === 'unary' ? subjectOf(schema, verb, noun!) : undefined
    const key = desc && keyOfMessage(desc)
    if (!key || leastSize(desc) > MAX_SIZE) continue
    const resource = resources.get(desc) ?? { name: desc.name, desc, key, hasParents: false }
    resource.hasParents ||= verb === 'List' && fieldNamed(method.input, 'parent') !== undefined
    resources.set(desc, resource)
    standards.set(method, { verb: verb as Standard['verb'], resource })
  }
  const names = [...resources.keys()].map(({ name }) => name)
  for (const each of resources.values())
    if (names.indexOf(each.name) !== names.lastIndexOf(each.name)) each.name = each.desc.typeName
  return standards
}
