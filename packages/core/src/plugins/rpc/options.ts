import { aString, isRecord, rule, toList, type Rule } from '../../base/field-rules.ts'

export interface ProtoOptions {
  /** `.proto` files, descriptor sets, or folders of `.proto` files, from the project root. */
  files: string | string[]
  /** Where imports are looked for first, as with protoc's `-I`. Default: none. */
  includeDirs?: string | string[]
  /** Goes before every method's path, such as `'/rpc'`. The bare path answers too. Default: none. */
  prefix?: string
}

export interface ProtoSettings {
  files: readonly string[]
  includeDirs: readonly string[]
  /** Empty, or with a slash before it and none after. */
  prefix: string
}

const isPath = (path: unknown): boolean => typeof path === 'string' && /^(?!https?:\/\/)./i.test(path)
const arePaths = (value: unknown): boolean => toList(value).every(isPath)

export const PROTO_RULE: Rule = {
  ...rule('the path of a file or folder, a list of them, or { files, includeDirs, prefix }', (value) =>
    isRecord(value) ? value.files != null && arePaths(value.files) : arePaths(value),
  ),
  fields: {
    files: rule('a path or a list of paths', arePaths),
    includeDirs: rule('a folder or a list of folders', arePaths),
    prefix: rule(
      'a plain path such as "/rpc"',
      (value) => aString.accepts(value) && /^[\w.~@/-]*$/.test(value as string),
    ),
  },
}

/** Nothing if the option names no files. */
export function protoSettings(
  given: string | string[] | ProtoOptions | undefined,
): ProtoSettings | undefined {
  const { files, includeDirs, prefix }: Partial<ProtoOptions> =
    typeof given === 'string' || Array.isArray(given) ? { files: given } : (given ?? {})
  if (toList(files).length === 0) return undefined
  return {
    files: toList(files),
    includeDirs: toList(includeDirs),
    prefix: `/${prefix ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, ''),
  }
}

declare module '../../model/options.ts' {
  interface MockServerPluginOptions {
    /** `.proto` files or folders of them, whose every method answers gRPC, gRPC-Web and Connect. Needs `@mockdock/rpc`. Default: none. */
    proto?: string | string[] | ProtoOptions
  }
}
