import { create, type DescMessage, type MessageInitShape, type MessageShape } from '@bufbuild/protobuf'
import * as pb from '@bufbuild/protobuf/wkt'
import protobuf from 'protobufjs'
import { Fault } from '../fault.ts'
import { within, type Option, type PlacedOption } from '../proto-file.ts'
import { defaultOf, textOf } from './literals.ts'
import type { Declaration } from './outline.ts'
import { isString } from './tokens.ts'

const { FieldDescriptorProto_Type: Type, FieldDescriptorProto_Label: Label } = pb
const SCALARS = new Map(
  pb.FieldDescriptorProto_TypeSchema.values
    .filter(({ localName }) => !['GROUP', 'MESSAGE', 'ENUM'].includes(localName))
    .map(({ localName, number }) => [localName.toLowerCase(), number]),
)
const VISIBILITY = new Map([
  ['local', pb.SymbolVisibility.VISIBILITY_LOCAL],
  ['export', pb.SymbolVisibility.VISIBILITY_EXPORT],
])

type Declared = Pick<pb.DescriptorProto, 'enumType' | 'extension'> & { messages: pb.DescriptorProto[] }

const jsonNameOf = (name: string): string => name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase())
const typeOf = (name: string): { type?: pb.FieldDescriptorProto_Type; typeName?: string } =>
  SCALARS.has(name) ? { type: SCALARS.get(name) } : { typeName: name }
const rangesIn = (list: (string | number[])[] = [], past = 0): { start?: number; end: number }[] =>
  list.filter((each) => Array.isArray(each)).map(([start, end]) => ({ start, end: end! + past }))
const namesIn = (list: (string | number[])[] = []): string[] =>
  list.filter((each) => typeof each === 'string')
const isOptional = (field?: protobuf.Field): boolean => field?.options?.proto3_optional === true

/** A field's `default` and `json_name` are written as options, and are none. */
function pseudoOption({ options }: Declaration, name: string, isText: boolean): string[] | undefined {
  const option = options.find((each) => each.name[0] === name)
  if (!option || isString(option.value[0]!) === isText) return option?.value
  throw new Fault(
    option.line,
    `has a ${name} of the wrong type. Write it ${isText ? 'in' : 'without'} quotes.`,
  )
}

/** Turns what protobufjs parsed into a descriptor. Type names stay as they were written, until it is linked. */
export class Describer {
  readonly lines = new Map<object, number>()
  readonly options: PlacedOption[] = []
  readonly #orders = new Map<object, number>()
  readonly #declarations: Map<string, Declaration>

  constructor(declarations: Map<string, Declaration>) {
    this.#declarations = declarations
  }

  file(
    { root, package: packageName }: protobuf.IParserResult,
    syntax: string,
    options: Option[],
  ): pb.FileDescriptorProto {
    const space = packageName ? root.define(packageName) : root
    const edition = pb.EditionSchema.values.find(({ name }) => name === `EDITION_${syntax}`)?.number
    const { messages, ...declared } = this.#declaredIn(space, '')
    const holder = create(pb.FileDescriptorProtoSchema, {
      package: packageName,
      ...(edition ? { syntax: 'editions', edition } : syntax === 'proto3' && { syntax }),
      messageType: this.#inOrder(messages),
      ...declared,
      service: space.nestedArray
        .filter((each) => each instanceof protobuf.Service)
        .map((each) => this.#service(each)),
    })
    for (const option of options)
      this.options.push({ ...option, holder, schema: pb.FileOptionsSchema, scope: '' })
    return holder
  }

  /** What protobufjs took and no descriptor can hold, such as a message inside a service. */
  leftOut(): [string, Declaration][] {
    const made = new Set(this.#orders.values())
    return [...this.#declarations].filter(([, { order }]) => !made.has(order))
  }

  #make<Schema extends DescMessage>(
    schema: Schema,
    path: string,
    init: MessageInitShape<Schema>,
    takes = (_name: string) => true,
  ): MessageShape<Schema> {
    const made = create(schema, init)
    const { tokens, order, options } = this.#declarations.get(path)!
    this.lines.set(made, tokens[0]!.line)
    this.#orders.set(made, order)
    for (const option of options.filter(({ name }) => takes(name[0]!))) {
      const scope = path.replace(/\.?\w+$/, '')
      this.options.push({ ...option, holder: made as object, schema: schema.field.options!.message!, scope })
    }
    return made
  }

  #inOrder<Made extends object>(list: Made[]): Made[] {
    return list.toSorted((a, b) => this.#orders.get(a)! - this.#orders.get(b)!)
  }

  #visibility(path: string): pb.SymbolVisibility | undefined {
    return VISIBILITY.get(this.#declarations.get(path)!.tokens[0]!.text)
  }

  #declaredIn({ nestedArray }: protobuf.NamespaceBase, scope: string): Declared {
    return {
      messages: nestedArray
        .filter((each) => each instanceof protobuf.Type)
        .map((each) => this.#message(each, scope)),
      enumType: nestedArray
        .filter((each) => each instanceof protobuf.Enum)
        .map((each) => this.#enum(each, scope)),
      extension: this.#inOrder(
        nestedArray.filter((each) => each instanceof protobuf.Field).map((each) => this.#field(each, scope)),
      ),
    }
  }

  #message(type: protobuf.Type, scope: string): pb.DescriptorProto {
    const path = within(scope, type.name)
    const { messages, ...declared } = this.#declaredIn(type, path)
    // protobufjs adds an extension to the message that it extends, too.
    const own = type.fieldsArray.filter((field) => !field.declaringField && field.extend === undefined)
    const oneofs = type.oneofsArray.filter(({ fieldsArray }) => !isOptional(fieldsArray[0]))
    const oneofDecl = oneofs.map(({ name }) =>
      this.#make(pb.OneofDescriptorProtoSchema, within(path, name), { name }),
    )
    const fields = own.map((field) => {
      const made = this.#field(field, path)
      if (isOptional(field)) {
        made.oneofIndex = oneofDecl.length
        const name = field.name.startsWith('_') ? `X${field.name}` : `_${field.name}`
        oneofDecl.push(create(pb.OneofDescriptorProtoSchema, { name }))
      } else if (field.partOf) made.oneofIndex = oneofs.indexOf(field.partOf)
      if (field instanceof protobuf.MapField) messages.push(this.#mapEntry(field, made, path))
      return made
    })
    return this.#make(pb.DescriptorProtoSchema, path, {
      name: type.name,
      field: this.#inOrder(fields),
      nestedType: this.#inOrder(messages),
      ...declared,
      oneofDecl,
      extensionRange: rangesIn(type.extensions, 1),
      reservedRange: rangesIn(type.reserved, 1),
      reservedName: namesIn(type.reserved),
      visibility: this.#visibility(path),
    })
  }

  #field(field: protobuf.Field, scope: string): pb.FieldDescriptorProto {
    const path = within(scope, field.name)
    const declaration = this.#declarations.get(path)!
    const { tokens } = declaration
    const isGroup = tokens.at(-1)!.text === '{' && tokens.at(-5)?.text === 'group'
    const jsonName = pseudoOption(declaration, 'json_name', true)
    const fallback = pseudoOption(declaration, 'default', field.type === 'string' || field.type === 'bytes')
    const init = {
      name: field.name,
      number: field.id,
      label:
        tokens[0]!.text === 'required'
          ? Label.REQUIRED
          : field.repeated || field.map
            ? Label.REPEATED
            : Label.OPTIONAL,
      ...(isGroup ? { type: Type.GROUP, typeName: field.type } : !field.map && typeOf(field.type)),
      extendee: field.extend,
      jsonName: jsonName ? textOf(jsonName) : jsonNameOf(field.name),
      defaultValue: fallback && defaultOf(fallback, field.type),
      proto3Optional: isOptional(field) || undefined,
    }
    return this.#make(
      pb.FieldDescriptorProtoSchema,
      path,
      init,
      (name) => name !== 'default' && name !== 'json_name',
    )
  }

  #mapEntry(map: protobuf.MapField, field: pb.FieldDescriptorProto, scope: string): pb.DescriptorProto {
    const path = within(scope, map.name)
    field.typeName = `${jsonNameOf(`_${map.name}`)}Entry`
    const part = (name: string, number: number, type: string): pb.FieldDescriptorProto => {
      const init = { name, number, label: Label.OPTIONAL, ...typeOf(type), jsonName: name }
      return this.#make(pb.FieldDescriptorProtoSchema, path, init, (option) => option === 'features')
    }
    const init = {
      name: field.typeName,
      field: [part('key', 1, map.keyType), part('value', 2, map.type)],
      options: { mapEntry: true },
    }
    return this.#make(pb.DescriptorProtoSchema, path, init, () => false)
  }

  #enum(type: protobuf.Enum, scope: string): pb.EnumDescriptorProto {
    const path = within(scope, type.name)
    return this.#make(pb.EnumDescriptorProtoSchema, path, {
      name: type.name,
      value: Object.entries(type.values).map(([name, number]) =>
        this.#make(pb.EnumValueDescriptorProtoSchema, within(path, name), { name, number }),
      ),
      reservedRange: rangesIn(type.reserved),
      reservedName: namesIn(type.reserved),
      visibility: this.#visibility(path),
    })
  }

  #service({ name, methodsArray }: protobuf.Service): pb.ServiceDescriptorProto {
    return this.#make(pb.ServiceDescriptorProtoSchema, name, {
      name,
      method: methodsArray.map((method) =>
        this.#make(pb.MethodDescriptorProtoSchema, within(name, method.name), {
          name: method.name,
          inputType: method.requestType,
          outputType: method.responseType,
          clientStreaming: method.requestStream,
          serverStreaming: method.responseStream,
        }),
      ),
    })
  }
}
