import type { DescMessage, Message } from '@bufbuild/protobuf'
import type { FileDescriptorProto } from '@bufbuild/protobuf/wkt'

export interface Import {
  path: string
  isPublic: boolean
  line?: number
}

export interface Option {
  /** The parts between the dots. A custom one keeps its parentheses. */
  name: string[]
  /** The tokens of its value. */
  value: string[]
  line: number
}

/** An option, with the message, field or other part of a descriptor that it stands on. */
export interface PlacedOption extends Option {
  holder: { options?: Message }
  schema: DescMessage
  /** Where a custom option's name is looked up, without the package. */
  scope: string
}

/** A `.proto` file, one file of a descriptor set, or a built-in one. */
export interface ProtoFile {
  /** The absolute path that it was read from. A built-in file has none. */
  source?: string
  isFromSet?: boolean
  proto: FileDescriptorProto
  imports: Import[]
  /** Those that are not in `proto` yet. */
  options: PlacedOption[]
  /** The line of each message, field, method and so on of `proto`. */
  lines: Map<object, number>
  /** Such as `protos/cart.proto:12`. */
  placeOf(line?: number): string
}

export const within = (scope: string, name: string): string =>
  scope && name ? `${scope}.${name}` : scope || name
