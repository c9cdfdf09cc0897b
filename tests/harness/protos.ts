import { relative, resolve, sep } from 'node:path'
import { createFileRegistry, fromBinary } from '@bufbuild/protobuf'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import { compileProtos } from '@mockdock/rpc/compile'

const ROOT = resolve('/project')

export const proto3 = (...lines: string[]) => ['syntax = "proto3";', ...lines].join('\n')
export const proto2 = (...lines: string[]) => ['syntax = "proto2";', ...lines].join('\n')

/** Compiles files that are held in memory. Unless `named` says which, the user named them all. */
export function compiled(
  files: Record<string, string | Uint8Array>,
  { named = Object.keys(files), includeDirs = ['.'] } = {},
) {
  const nameOf = (file: string) => relative(ROOT, file).replaceAll(sep, '/')
  const read = (file: string): any => files[nameOf(file)]
  const { set, problems } = compileProtos({
    files: named.map((file) => resolve(ROOT, file)),
    includeDirs: includeDirs.map((dir) => resolve(ROOT, dir)),
    readText: read,
    readBytes: read,
    nameOf,
  })
  const bytes = Buffer.from(set.descriptors, 'base64')
  const descriptors = fromBinary(FileDescriptorSetSchema, bytes)
  const registry = createFileRegistry(descriptors)
  return {
    methods: set.methods,
    problems,
    said: problems.map(({ level, message }) => `${level}: ${message}`),
    bytes,
    descriptors,
    registry,
    names: descriptors.file.map(({ name }) => name),
    message: (name: string): any => registry.getMessage(name),
  }
}
