import { create, type DescMessage, type MessageShape } from '@bufbuild/protobuf'
import * as pb from '@bufbuild/protobuf/wkt'
import protobuf from 'protobufjs'
import { Fault } from '../fault.ts'
import { within } from '../proto-file.ts'
import { defaultOf } from './literals.ts'
import { optionsOf } from './options.ts'
import type { Outline } from './outline.ts'

const { FieldDescriptorProto_Type: Type, FieldDescriptorProto_Label: Label } = pb
const SCALARS = new Map(
  pb.FieldDescriptorProto_TypeSchema.values
    .filter(({ localName }) => !['GROUP', 'MESSAGE', 'ENUM'].includes(localName))
    .map(({ localName, number }) => [localName.toLowerCase(), number]),
)

const jsonNameOf = (name: string): string => name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase())
const typeOf = (name: string) => (SCALARS.has(name) ? { type: SCALARS.get(name) } : { typeName: name })
const writtenOn = (object: protobuf.ReflectionObject) => object.parsedOptions ?? []
const rangesIn = (list: (string | number[])[] = [], past = 0) =>
  list.filter((each) => Array.isArray(each)).map(([start, end]) => ({ start, end: end! + past }))
const namesIn = (list: (string | number[])[] = []) => list.filter((each) => typeof each === 'string')

function visibilityOf(object: object): pb.SymbolVisibility | undefined {
  const { visibility } = object as { visibility?: string }
  return visibility
    ? pb.SymbolVisibility[visibility === 'local' ? 'VISIBILITY_LOCAL' : 'VISIBILITY_EXPORT']
    : undefined
}

/** Turns what protobufjs parsed into a descriptor. Type names stay as they were written, until it is linked. */
export class Describer {
  readonly lines = new Map<object, number>()
  readonly #starts = new Map<object, number>()
  readonly #outline: Outline

  constructor(outline: Outline) {
    this.#outline = outline
  }

  file({ root, package: packageName }: protobuf.IParserResult): pb.FileDescriptorProto {
    const space = packageName ? root.define(packageName) : root
    const { syntax } = this.#outline
    const edition = pb.EditionSchema.values.find(({ name }) => name === `EDITION_${syntax}`)?.number
    const { messages, ...declared } = this.#declaredIn(space, '')
    return create(pb.FileDescriptorProtoSchema, {
      package: packageName,
      ...(edition ? { syntax: 'editions', edition } : syntax === 'proto3' && { syntax }),
      options: this.#options(pb.FileOptionsSchema, '', [...new Set([root, space])].flatMap(writtenOn)),
      messageType: messages,
      ...declared,
      service: space.nestedArray
        .filter((each) => each instanceof protobuf.Service)
        .map((each) => this.#service(each)),
    })
  }

  #placed<Made extends object>(path: string, made: Made): Made {
    const token = this.#outline.declarations.get(path)?.tokens[0]
    if (token) {
      this.lines.set(made, token.line)
      this.#starts.set(made, token.start)
    }
    return made
  }

  #options<Schema extends DescMessage>(
    schema: Schema,
    path: string,
    written: Record<string, unknown>[],
  ): MessageShape<Schema> | undefined {
    try {
      return optionsOf(schema, written)
    } catch (error) {
      const line = this.#outline.declarations.get(path)?.tokens[0]?.line ?? 1
      throw new Fault(
        line,
        `has an option with a wrong value: ${(error as Error).message}. Correct or remove it.`,
      )
    }
  }

  #declaredIn({ nestedArray }: protobuf.NamespaceBase, scope: string) {
    return {
      messages: nestedArray
        .filter((each) => each instanceof protobuf.Type)
        .map((each) => this.#message(each, scope)),
      enumType: nestedArray
        .filter((each) => each instanceof protobuf.Enum)
        .map((each) => this.#enum(each, scope)),
      extension: nestedArray
        .filter((each) => each instanceof protobuf.Field)
        .map((each) => this.#field(each, scope)),
    }
  }

  #message(type: protobuf.Type, scope: string): pb.DescriptorProto {
    const path = within(scope, type.name)
    const { messages, ...declared } = this.#declaredIn(type, path)
    // protobufjs adds an extension to the message that it extends, too.
    const own = type.fieldsArray.filter((field) => !field.declaringField)
    const isSynthetic = (oneof: protobuf.OneOf): boolean =>
      oneof.fieldsArray[0]?.options?.proto3_optional === true
    const oneofs = type.oneofsArray.toSorted((a, b) => Number(isSynthetic(a)) - Number(isSynthetic(b)))
    const fields = own.map((field) => {
      const made = this.#field(field, path)
      if (field.partOf) made.oneofIndex = oneofs.indexOf(field.partOf)
      if (field instanceof protobuf.MapField) messages.push(this.#mapEntry(field, made, path))
      return made
    })
    return this.#placed(
      path,
      create(pb.DescriptorProtoSchema, {
        name: type.name,
        field: this.#inOrder(fields),
        nestedType: this.#inOrder(messages),
        ...declared,
        oneofDecl: oneofs.map((oneof) => {
          const at = within(path, oneof.name)
          const options = this.#options(pb.OneofOptionsSchema, at, writtenOn(oneof))
          return this.#placed(at, create(pb.OneofDescriptorProtoSchema, { name: oneof.name, options }))
        }),
        extensionRange: rangesIn(type.extensions, 1),
        reservedRange: rangesIn(type.reserved, 1),
        reservedName: namesIn(type.reserved),
        options: this.#options(pb.MessageOptionsSchema, path, writtenOn(type)),
        visibility: visibilityOf(type),
      }),
    )
  }

  #inOrder<Made extends object>(list: Made[]): Made[] {
    return list.toSorted((a, b) => this.#starts.get(a)! - this.#starts.get(b)!)
  }

  #field(field: protobuf.Field, scope: string): pb.FieldDescriptorProto {
    const beside = field.parent?.get(field.type)
    const isGroup =
      beside instanceof protobuf.Type &&
      'group' in beside &&
      beside.group === true &&
      !this.#outline.declarations.has(within(scope, field.name))
    const path = within(scope, isGroup ? field.type : field.name)
    const name = isGroup ? field.type.toLowerCase() : field.name
    const { rule } = field as { rule?: string }
    return this.#placed(
      path,
      create(pb.FieldDescriptorProtoSchema, {
        name,
        number: field.id,
        label:
          rule === 'required'
            ? Label.REQUIRED
            : field.repeated || field.map
              ? Label.REPEATED
              : Label.OPTIONAL,
        ...(isGroup ? { type: Type.GROUP, typeName: field.type } : field.map ? {} : typeOf(field.type)),
        extendee: field.extend,
        jsonName: (field.options?.json_name as string | undefined) ?? jsonNameOf(name),
        defaultValue: defaultOf(this.#outline.declarations.get(path)?.tokens ?? [], field.type),
        proto3Optional: field.options?.proto3_optional as true | undefined,
        options: this.#options(pb.FieldOptionsSchema, path, writtenOn(field)),
      }),
    )
  }

  #mapEntry(map: protobuf.MapField, field: pb.FieldDescriptorProto, scope: string): pb.DescriptorProto {
    const path = within(scope, map.name)
    const features = field.options?.features
    field.typeName = `${jsonNameOf(`_${map.name}`)}Entry`
    const part = (name: string, number: number, type: string) =>
      this.#placed(
        path,
        create(pb.FieldDescriptorProtoSchema, {
          name,
          number,
          label: Label.OPTIONAL,
          ...typeOf(type),
          jsonName: name,
          options: features && { features },
        }),
      )
    return this.#placed(
      path,
      create(pb.DescriptorProtoSchema, {
        name: field.typeName,
        field: [part('key', 1, map.keyType), part('value', 2, map.type)],
        options: { mapEntry: true },
      }),
    )
  }

  #enum(type: protobuf.Enum, scope: string): pb.EnumDescriptorProto {
    const path = within(scope, type.name)
    return this.#placed(
      path,
      create(pb.EnumDescriptorProtoSchema, {
        name: type.name,
        value: Object.entries(type.values).map(([name, number]) => {
          const at = within(path, name)
          const options = this.#options(
            pb.EnumValueOptionsSchema,
            at,
            [type.valuesOptions?.[name] ?? {}].flat(),
          )
          return this.#placed(at, create(pb.EnumValueDescriptorProtoSchema, { name, number, options }))
        }),
        reservedRange: rangesIn(type.reserved),
        reservedName: namesIn(type.reserved),
        options: this.#options(pb.EnumOptionsSchema, path, writtenOn(type)),
        visibility: visibilityOf(type),
      }),
    )
  }

  #service(service: protobuf.Service): pb.ServiceDescriptorProto {
    return this.#placed(
      service.name,
      create(pb.ServiceDescriptorProtoSchema, {
        name: service.name,
        method: service.methodsArray.map((method) => {
          const path = within(service.name, method.name)
          return this.#placed(
            path,
            create(pb.MethodDescriptorProtoSchema, {
              name: method.name,
              inputType: method.requestType,
              outputType: method.responseType,
              clientStreaming: method.requestStream,
              serverStreaming: method.responseStream,
              options: this.#options(pb.MethodOptionsSchema, path, writtenOn(method)),
            }),
          )
        }),
        options: this.#options(pb.ServiceOptionsSchema, service.name, writtenOn(service)),
      }),
    )
  }
}
