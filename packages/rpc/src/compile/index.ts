import { create, toBinary } from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import type { ProtoInput, ProtoResult } from '@mockdock/core/adapter'
import { COMMON_FILES } from './common-files.ts'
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

function encoded(files: Iterable<ProtoFile>): string {
  const set = create(FileDescriptorSetSchema, { file: [...files].map(({ proto }) => proto) })
  return base64Encode(toBinary(FileDescriptorSetSchema, set))
}

let commonTypes: string | undefined

/** What an `Any` or an error's details may hold though no file imports it. */
function compileCommonTypes(input: ProtoInput): string {
  const names = [
    ...['empty', 'field_mask', 'struct'].map((name) => `google/protobuf/${name}.proto`),
    ...[...COMMON_FILES.keys()].filter((name) => /^google\/(?:rpc|type)\//.test(name)),
  ]
  const library = new Library({ ...input, files: [], includeDirs: [] }, () => {})
  const files = names.map((name) => library.builtIn(name) ?? library.standIn(name)!)
  return encoded(usableFiles(importGraphOf(files, library), []))
}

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
  return {
    set: {
      descriptors: encoded(usable),
      commonTypes: (commonTypes ??= compileCommonTypes(input)),
      methods: Object.fromEntries(named.filter((file) => usable.has(file)).flatMap(methodsOf)),
    },
    problems,
  }
}
