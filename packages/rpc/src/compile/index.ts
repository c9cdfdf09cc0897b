import { create, toBinary } from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import type { ProtoInput, ProtoResult } from '@mockdock/core/adapter'
import type { Fault } from './fault.ts'
import { Library } from './library.ts'
import { link, UnknownType } from './link.ts'
import { within, type ProtoFile } from './proto-file.ts'
import type { Declared } from './symbols.ts'

export function compileProtos(input: ProtoInput): ProtoResult {
  const problems: ProtoResult['problems'] = []
  const report = (file: string, place: string, message: string): void =>
    void problems.push({ file, level: 'error', message: `${place} ${message}` })
  const library = new Library(input, report)
  const taken = new Map<string, Declared>()
  const begun = new Set<ProtoFile>()
  const sound = new Map<ProtoFile, { file: ProtoFile; isPublic: boolean }[]>()
  const offered = (file: ProtoFile): ProtoFile[] => [
    file,
    ...sound
      .get(file)!
      .filter((each) => each.isPublic)
      .flatMap((each) => offered(each.file)),
  ]
  const add = (file: ProtoFile): void => {
    if (begun.has(file)) return
    begun.add(file)
    const imports = file.imports.flatMap(({ path, isPublic }) => {
      const found = library.imported(path, file)
      if (!found || !('proto' in found)) return []
      add(found)
      return sound.has(found) ? { file: found, isPublic } : []
    })
    try {
      for (const [name, declared] of link(
        file,
        new Set(imports.flatMap((each) => offered(each.file))),
        taken,
      ))
        taken.set(name, declared)
      sound.set(file, imports)
    } catch (error) {
      if (error instanceof UnknownType)
        report(
          file.source!,
          file.placeOf(error.use.line),
          `uses the unknown type "${error.use.written}". Import the file that declares it.`,
        )
      else report(file.source!, file.placeOf((error as Fault).line), (error as Fault).message)
    }
  }
  const named = library.named()
  named.forEach(add)
  for (const { proto, source } of sound.keys()) proto.name ||= library.pathOf(source!)
  for (const [{ proto }, imports] of sound) {
    proto.dependency = imports.map(({ file }) => file.proto.name)
    proto.publicDependency = imports.flatMap(({ isPublic }, index) => (isPublic ? index : []))
  }
  const methods = named
    .filter((file) => sound.has(file))
    .flatMap((file) =>
      file.proto.service.flatMap((service) =>
        service.method.map(
          (method) =>
            [
              `${within(file.proto.package, service.name)}/${method.name}`,
              file.placeOf(file.lines.get(method)),
            ] as const,
        ),
      ),
    )
  const set = create(FileDescriptorSetSchema, { file: [...sound.keys()].map(({ proto }) => proto) })
  return {
    set: {
      descriptors: base64Encode(toBinary(FileDescriptorSetSchema, set)),
      methods: Object.fromEntries(methods),
    },
    problems,
  }
}
