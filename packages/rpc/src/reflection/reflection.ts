import { toBinary } from '@bufbuild/protobuf'
import { FileDescriptorProtoSchema, type FileDescriptorProto } from '@bufbuild/protobuf/wkt'
import { Code } from '@connectrpc/connect'
import { FileIndex } from './file-index.ts'

/** A `ServerReflectionRequest` in its JSON form. */
interface Question {
  host: string
  fileByFilename?: string
  fileContainingSymbol?: string
  fileContainingExtension?: { containingType: string; extensionNumber: number }
  allExtensionNumbersOfType?: string
  listServices?: string
}

const refusal = (errorCode: Code, errorMessage: string): object => ({
  errorResponse: { errorCode, errorMessage },
})
const notFound = (what: string): object => refusal(Code.NotFound, `The proto files have no ${what}.`)

/** Tells a client such as grpcurl of the services, and hands it their files. */
export class Reflection {
  readonly #files: () => readonly FileDescriptorProto[]
  readonly #methods: readonly string[]
  #index: FileIndex | undefined

  /** `methods` are those that are served. A service that is only imported is not listed. */
  constructor(files: () => readonly FileDescriptorProto[], methods: readonly string[]) {
    this.#files = files
    this.#methods = methods
  }

  /** A question that has no answer gets an error message, and the stream goes on. */
  async *answerEach(questions: AsyncIterable<Question>): AsyncGenerator<object> {
    for await (const question of questions)
      yield { validHost: question.host, originalRequest: question, ...this.#answer(question) }
  }

  #answer(question: Question): object {
    if (question.listServices !== undefined) {
      const names = new Set(this.#methods.map((method) => method.split('/')[0]!))
      return { listServicesResponse: { service: [...names].toSorted().map((name) => ({ name })) } }
    }
    const index = (this.#index ??= new FileIndex(this.#files()))
    const send = (file: FileDescriptorProto | undefined, what: string): object => {
      if (!file) return notFound(what)
      const fileDescriptorProto = index
        .withImports(file)
        .map((each) => toBinary(FileDescriptorProtoSchema, each))
      return { fileDescriptorResponse: { fileDescriptorProto } }
    }
    const { fileByFilename: name, fileContainingSymbol: symbol, allExtensionNumbersOfType: type } = question
    if (name !== undefined) return send(index.named(name), `file "${name}"`)
    if (symbol !== undefined) return send(index.declaring(symbol), `symbol "${symbol}"`)
    if (question.fileContainingExtension) {
      const { containingType, extensionNumber } = question.fileContainingExtension
      const file = index.extensionsOf(containingType)?.get(extensionNumber)
      return send(file, `extension ${extensionNumber} of "${containingType}"`)
    }
    if (type === undefined) return refusal(Code.InvalidArgument, 'The request asks for nothing.')
    const numbers = index.extensionsOf(type)?.keys()
    if (!numbers) return notFound(`message "${type}"`)
    return {
      allExtensionNumbersResponse: {
        baseTypeName: type,
        extensionNumber: [...numbers].toSorted((a, b) => a - b),
      },
    }
  }
}
