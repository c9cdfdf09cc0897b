import { FieldDescriptorProto_Type as Type } from '@bufbuild/protobuf/wkt'
import { Fault } from './fault.ts'
import type { ProtoFile } from './proto-file.ts'
import { declaredIn, fullNameOf, type Declared } from './symbols.ts'

export type DeclaredType = Extract<Declared, { kind: 'message' | 'enum' }>

/** A type that is in none of the files which its user can see. */
export class UnknownType extends Error {
  readonly use: { written: string; meant: string; scope: string; line: number | undefined }

  constructor(use: UnknownType['use']) {
    super(use.written)
    this.use = use
  }
}

const isType = (declared?: Declared): declared is DeclaredType =>
  declared?.kind === 'message' || declared?.kind === 'enum'

function ownNames(file: ProtoFile, taken: ReadonlyMap<string, Declared>): Map<string, Declared> {
  const own = new Map<string, Declared>()
  for (const declared of declaredIn(file)) {
    const first = own.get(declared.name) ?? taken.get(declared.name)
    if (first) {
      const place = first.file.placeOf(first.file.lines.get(first.proto))
      throw new Fault(
        file.lines.get(declared.proto),
        `declares "${declared.name}", as ${place} does. Rename one of them, or put them in different packages.`,
      )
    }
    own.set(declared.name, declared)
  }
  return own
}

/** Gives each type name of a file its full form, and returns what the file declares. */
export function link(
  file: ProtoFile,
  visible: ReadonlySet<ProtoFile>,
  taken: ReadonlyMap<string, Declared>,
): Map<string, Declared> {
  const own = ownNames(file, taken)
  const packages = [file, ...visible].map(({ proto }) => `${proto.package}.`)
  const seen = (name: string): Declared | undefined => {
    const other = taken.get(name)
    return own.get(name) ?? (other && visible.has(other.file) ? other : undefined)
  }
  const has = (name: string, isWhole: boolean): boolean =>
    isType(seen(name)) || (!isWhole && packages.some((each) => each.startsWith(`${name}.`)))
  const typeAt = (user: object, written: string, scope: string): DeclaredType => {
    const meant = fullNameOf(written, scope, has)
    const type = seen(meant)
    if (!isType(type)) throw new UnknownType({ written, meant, scope, line: file.lines.get(user) })
    return type
  }
  const messageAt = (user: object, written: string, scope: string): string => {
    const { kind, name } = typeAt(user, written, scope)
    if (kind === 'message') return `.${name}`
    throw new Fault(
      file.lines.get(user),
      `uses the enum "${written}" where only a message may stand. Wrap it in a message.`,
    )
  }

  for (const { kind, proto, scope } of own.values()) {
    if (kind !== 'field' && kind !== 'extension') continue
    if (proto.extendee) proto.extendee = messageAt(proto, proto.extendee, scope)
    if (!proto.typeName) continue
    const type = typeAt(proto, proto.typeName, scope)
    proto.typeName = `.${type.name}`
    if (proto.type !== Type.GROUP) proto.type = type.kind === 'enum' ? Type.ENUM : Type.MESSAGE
  }
  for (const method of file.proto.service.flatMap((service) => service.method)) {
    method.inputType = messageAt(method, method.inputType, file.proto.package)
    method.outputType = messageAt(method, method.outputType, file.proto.package)
  }
  return own
}
