import { create, type DescMessage, type MessageInitShape, type MessageShape } from '@bufbuild/protobuf'
import * as pb from '@bufbuild/protobuf/wkt'
import { Fault } from '../fault.ts'
import { within, type Option, type PlacedOption } from '../proto-file.ts'
import { Cursor } from './cursor.ts'
import { camelCase, fieldIn, isPseudoOption, typeOf, type WrittenField } from './field-syntax.ts'
import type { Statement } from './statements.ts'
import { isString } from './tokens.ts'

const { FieldDescriptorProto_Type: Type, FieldDescriptorProto_Label: Label, SymbolVisibility } = pb
const LAST_FIELD = 2 ** 29 - 1
const LAST_INT = 2 ** 31 - 1
const BLOCKS = ['message', 'enum', 'service', 'extend', 'oneof']

/** A file or a message, as the place where types and extensions are declared. */
export interface Scope extends Pick<pb.DescriptorProto, 'enumType' | 'extension'> {
  /** Without the package. */
  path: string
  messages: pb.DescriptorProto[]
  service?: pb.ServiceDescriptorProto[]
}

type Range = Record<'start' | 'end', number>

const lineOf = ({ tokens }: Statement): number => tokens[0]!.line
const isAssignment = ({ tokens }: Statement): boolean => tokens.some(({ text }) => text === '=')

/** Reads `1, 5 to max, "name"`. A message's ranges end one `past` their last number. */
function rangesIn(words: Cursor, max: number, past: number): { ranges: Range[]; names: string[] } {
  const ranges: Range[] = []
  const names: string[] = []
  do {
    if (isString(words.peek())) names.push(words.text())
    else if (/^[A-Za-z_]/.test(words.peek())) names.push(words.name())
    else {
      const start = words.integer()
      const last = !words.take('to') ? start : words.take('max') ? max : words.integer()
      ranges.push({ start, end: Math.min(last + past, LAST_INT) })
    }
  } while (words.take(','))
  words.expect(';')
  return { ranges, names }
}

/** Turns statements into descriptors. Type names stay as they were written, until the file is linked. */
export class Describer {
  readonly lines = new Map<object, number>()
  readonly options: PlacedOption[] = []
  readonly #syntax: string
  readonly #declared = new Set<string>()

  constructor(syntax: string) {
    this.#syntax = syntax
  }

  /** Adds a message, an enum, a service or extensions to their scope. `false` if the statement is none of these. */
  declare(statement: Statement, scope: Scope): boolean {
    if (isAssignment(statement)) return false
    const words = new Cursor(statement.tokens)
    const mark = words.take('local', 'export')
    const keyword = mark ? words.take('message', 'enum') : statement.close && words.take(...BLOCKS)
    if (!keyword) return false
    const name = keyword === 'extend' ? words.typeName() : words.name()
    words.expect('{')
    const visibility = mark
      ? SymbolVisibility[mark === 'local' ? 'VISIBILITY_LOCAL' : 'VISIBILITY_EXPORT']
      : undefined
    if (keyword === 'message') this.#message(statement, scope, { name, visibility })
    else if (keyword === 'enum') scope.enumType.push(this.#enum(statement, scope.path, { name, visibility }))
    else if (keyword === 'service' && scope.service) scope.service.push(this.#service(statement, name))
    else if (keyword === 'extend')
      for (const each of statement.statements)
        scope.extension.push(Object.assign(this.#field(each, scope, 'extend'), { extendee: name }))
    else throw new Fault(lineOf(statement), `cannot have "${within(scope.path, name)}" there. Move it.`)
    return true
  }

  #make<Schema extends DescMessage>(
    schema: Schema,
    statement: Statement,
    scope: string,
    init: MessageInitShape<Schema> & { name: string },
    options: Option[] = statement.options,
  ): MessageShape<Schema> {
    const path = within(scope, init.name)
    if (this.#declared.has(path))
      throw new Fault(lineOf(statement), `declares "${init.name}" twice. Rename one of them.`)
    this.#declared.add(path)
    const made = create(schema, init)
    this.lines.set(made, lineOf(statement))
    for (const option of options)
      this.options.push({ ...option, holder: made as object, schema: schema.field.options!.message!, scope })
    return made
  }

  #message(block: Statement, outer: Scope, init: { name: string; visibility?: pb.SymbolVisibility }): void {
    const options = block.options.slice(block.inBrackets)
    const message = this.#make(pb.DescriptorProtoSchema, block, outer.path, init, options)
    outer.messages.push(message)
    const { nestedType: messages, enumType, extension } = message
    const scope = { path: within(outer.path, init.name), messages, enumType, extension }
    const isSet = options.some(({ name }) => name[0] === 'message_set_wire_format')
    for (const statement of block.statements) {
      const words = new Cursor(statement.tokens)
      const keyword = isAssignment(statement) ? undefined : words.take('oneof', 'reserved', 'extensions')
      if (keyword === 'oneof') this.#oneof(statement, words, message, scope)
      else if (keyword) {
        const { ranges, names } = rangesIn(words, isSet ? LAST_INT : LAST_FIELD, 1)
        const { reservedRange, extensionRange } = create(pb.DescriptorProtoSchema, {
          [keyword === 'reserved' ? 'reservedRange' : 'extensionRange']: ranges,
        })
        message.reservedRange.push(...reservedRange)
        message.extensionRange.push(...extensionRange)
        message.reservedName.push(...names)
      } else if (!this.declare(statement, scope)) message.field.push(this.#field(statement, scope, 'message'))
    }
    // An optional field of proto3 has a oneof to itself, after the written ones, under a name that is free.
    for (const field of message.field.filter(({ proto3Optional }) => proto3Optional)) {
      let name = field.name.replace(/^_?/, '_')
      while (this.#declared.has(within(scope.path, name))) name = `X${name}`
      const oneof = this.#make(pb.OneofDescriptorProtoSchema, block, scope.path, { name }, [])
      field.oneofIndex = message.oneofDecl.push(oneof) - 1
    }
  }

  #oneof(block: Statement, words: Cursor, message: pb.DescriptorProto, scope: Scope): void {
    const oneof = this.#make(pb.OneofDescriptorProtoSchema, block, scope.path, { name: words.name() })
    words.expect('{')
    const oneofIndex = message.oneofDecl.push(oneof) - 1
    for (const statement of block.statements)
      message.field.push(Object.assign(this.#field(statement, scope, 'oneof'), { oneofIndex }))
  }

  #field(statement: Statement, scope: Scope, holder: Parameters<typeof fieldIn>[2]): pb.FieldDescriptorProto {
    const written = fieldIn(statement, this.#syntax, holder)
    const { name, number, label, type, jsonName, defaultValue, isGroup, mapKey } = written
    const init = {
      name,
      number,
      label,
      jsonName,
      defaultValue,
      proto3Optional: written.hasPresence || undefined,
    }
    const typed = isGroup
      ? { type: Type.GROUP, typeName: type }
      : mapKey
        ? { typeName: this.#mapEntry(statement, scope, written) }
        : typeOf(type)
    const options = statement.options
      .slice(0, statement.inBrackets)
      .filter((option) => !isPseudoOption(option.name[0]!))
    if (isGroup) this.#message(statement, scope, { name: type })
    return this.#make(pb.FieldDescriptorProtoSchema, statement, scope.path, { ...init, ...typed }, options)
  }

  /** Declares the message of a map's entries, and gives its name. */
  #mapEntry(statement: Statement, { path, messages }: Scope, map: WrittenField): string {
    const entry = `${camelCase(`_${map.name}`)}Entry`
    const features = statement.options.filter(({ name }) => name[0] === 'features')
    const field = Object.entries({ key: map.mapKey!, value: map.type }).map(([name, type], index) => {
      const init = { name, number: index + 1, label: Label.OPTIONAL, ...typeOf(type), jsonName: name }
      return this.#make(pb.FieldDescriptorProtoSchema, statement, within(path, entry), init, features)
    })
    const init = { name: entry, field, options: { mapEntry: true } }
    messages.push(this.#make(pb.DescriptorProtoSchema, statement, path, init, []))
    return entry
  }

  #enum(
    block: Statement,
    scope: string,
    init: { name: string; visibility?: pb.SymbolVisibility },
  ): pb.EnumDescriptorProto {
    const made = this.#make(pb.EnumDescriptorProtoSchema, block, scope, init)
    for (const statement of block.statements) {
      const words = new Cursor(statement.tokens)
      if (!isAssignment(statement) && words.take('reserved')) {
        const { ranges, names } = rangesIn(words, LAST_INT, 0)
        made.reservedRange.push(
          ...create(pb.EnumDescriptorProtoSchema, { reservedRange: ranges }).reservedRange,
        )
        made.reservedName.push(...names)
        continue
      }
      const name = words.name()
      words.expect('=')
      const value = { name, number: words.integer() }
      words.expect(';')
      made.value.push(
        this.#make(pb.EnumValueDescriptorProtoSchema, statement, within(scope, init.name), value),
      )
    }
    return made
  }

  #service(block: Statement, name: string): pb.ServiceDescriptorProto {
    const method = block.statements.map((statement) => this.#method(statement, name))
    return this.#make(pb.ServiceDescriptorProtoSchema, block, '', { name, method })
  }

  #method(statement: Statement, service: string): pb.MethodDescriptorProto {
    const words = new Cursor(statement.tokens)
    const side = (): [isStream: true | undefined, type: string] => {
      words.expect('(')
      const isStream = words.peek(1) !== ')' && words.take('stream') ? true : undefined
      const type = words.typeName()
      words.expect(')')
      return [isStream, type]
    }
    words.expect('rpc')
    const name = words.name()
    const [clientStreaming, inputType] = side()
    words.expect('returns')
    const [serverStreaming, outputType] = side()
    if (!words.take('{')) words.expect(';')
    const [stray] = statement.statements
    if (stray)
      throw new Cursor(stray.tokens).refusal('is not expected here', "A method's body holds options.")
    const init = { name, inputType, outputType, clientStreaming, serverStreaming }
    return this.#make(pb.MethodDescriptorProtoSchema, statement, service, init)
  }
}
