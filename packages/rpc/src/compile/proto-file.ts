import type { FileDescriptorProto } from '@bufbuild/protobuf/wkt'

export interface Import {
  path: string
  isPublic: boolean
  line?: number
}

/** A `.proto` file, one file of a descriptor set, or a built-in one. */
export interface ProtoFile {
  /** The absolute path that it was read from. A built-in file has none. */
  source?: string
  proto: FileDescriptorProto
  imports: Import[]
  /** The line of each message, field, method and so on of `proto`. */
  lines: Map<object, number>
  hasCustomOptions: boolean
  /** Such as `protos/cart.proto:12`. */
  placeOf(line?: number): string
}

export const importsOf = ({ dependency, publicDependency }: FileDescriptorProto): Import[] =>
  dependency.map((path, index) => ({ path, isPublic: publicDependency.includes(index) }))

export const within = (scope: string, name: string): string => (scope ? `${scope}.${name}` : name)
