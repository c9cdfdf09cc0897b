import type { DescriptorProto, FileDescriptorProto } from '@bufbuild/protobuf/wkt'

type File = FileDescriptorProto

/** Which file declares what. Of two that declare one name, the first counts. */
export class FileIndex {
  readonly #byName = new Map<string, File>()
  readonly #bySymbol = new Map<string, File>()
  /** For every message, by the extension's number. */
  readonly #extensions = new Map<string, Map<number, File>>()

  constructor(files: readonly File[]) {
    for (const file of files) {
      if (this.#byName.has(file.name)) continue
      this.#byName.set(file.name, file)
      const scope = file.package && `${file.package}.`
      this.#addScope(file, scope, file.messageType, file)
      for (const { name, method } of file.service) {
        this.#add(file, scope, [{ name }])
        this.#add(file, `${scope}${name}.`, method)
      }
    }
  }

  named(name: string): File | undefined {
    return this.#byName.get(name)
  }

  declaring(symbol: string): File | undefined {
    return this.#bySymbol.get(symbol.replace(/^\./, ''))
  }

  /** `undefined` if there is no such message. */
  extensionsOf(type: string): ReadonlyMap<number, File> | undefined {
    return this.#extensions.get(type.replace(/^\./, ''))
  }

  /** The file first, then all that it imports, directly or not. */
  withImports(file: File): File[] {
    const files = new Set([file])
    for (const { dependency } of files)
      for (const name of dependency) {
        const imported = this.#byName.get(name)
        if (imported) files.add(imported)
      }
    return [...files]
  }

  #add(file: File, scope: string, members: readonly { name: string }[]): void {
    for (const { name } of members)
      if (!this.#bySymbol.has(scope + name)) this.#bySymbol.set(scope + name, file)
  }

  #extensionsAt(type: string): Map<number, File> {
    if (!this.#extensions.has(type)) this.#extensions.set(type, new Map())
    return this.#extensions.get(type)!
  }

  #addScope(
    file: File,
    scope: string,
    messages: DescriptorProto[],
    { enumType, extension }: File | DescriptorProto,
  ): void {
    for (const members of [messages, enumType, extension]) this.#add(file, scope, members)
    // A value is the sibling of its enum in the language, and its child in some clients.
    for (const { name, value } of enumType)
      for (const at of [scope, `${scope}${name}.`]) this.#add(file, at, value)
    for (const { extendee, number } of extension)
      this.#extensionsAt(extendee.replace(/^\./, '')).set(number, file)
    for (const message of messages) {
      const inner = `${scope}${message.name}.`
      this.#extensionsAt(scope + message.name)
      for (const members of [message.field, message.oneofDecl]) this.#add(file, inner, members)
      this.#addScope(file, inner, message.nestedType, message)
    }
  }
}
