import { create, toBinary } from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import type { ProtoInput, ProtoResult } from '@mockdock/core/adapter'
import { importGraphOf } from './import-graph.ts'
import { Library } from './library.ts'
import { within, type ProtoFile } from './proto-file.ts'
import { declaredIn } from './symbols.ts'
import { usableFiles } from './usable-files.ts'

function methodsOf(file: ProtoFile): [name: string, place: string][] {
  return file.proto.service.flatMap(({ name, method }) =>
    method.map((each): [string, string] => [
      `${within(file.proto.package, name)}/${each.name}`,
      file.placeOf(file.lines.get(each)),
    ]),
  )
}

const isBlank = (file: ProtoFile): boolean =>
  !file.isFromSet && !file.proto.package && file.imports.length === 0 && declaredIn(file).length === 0

/** Compiles `.proto` files and descriptor sets. A file with an error is left out, with those that need it. */
export function compileProtos(input: ProtoInput): ProtoResult {
  const problems: ProtoResult['problems'] = []
  const library = new Library(input, (file, message) => problems.push({ file, level: 'error', message }))
  const named = library.named()
  for (const file of named.filter(isBlank)) {
    const message = `${file.placeOf()} is empty. Write its services, or remove it.`
    problems.push({ file: file.source!, level: 'warn', message })
  }
  const usable = usableFiles(importGraphOf(named, library), problems)
  const set = create(FileDescriptorSetSchema, { file: [...usable].map(({ proto }) => proto) })
  return {
    set: {
      descriptors: base64Encode(toBinary(FileDescriptorSetSchema, set)),
      methods: Object.fromEntries(named.filter((file) => usable.has(file)).flatMap(methodsOf)),
    },
    problems,
  }
}
