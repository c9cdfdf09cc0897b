// The parts of Rspack and webpack that emitting uses. Either may be absent, so neither's types are imported.

interface AsyncHook<Argument> {
  tapPromise(
    options: string | { name: string; stage: number },
    callback: (value: Argument) => Promise<void>,
  ): void
}

interface Source {
  source(): string | Uint8Array
}

export interface Compilation {
  errors: { push(error: Error): unknown }
  fileDependencies: { add(path: string): unknown }
  contextDependencies: { add(path: string): unknown }
  missingDependencies: { add(path: string): unknown }
  outputOptions: { publicPath?: unknown }
  chunks: Iterable<{ files: Iterable<string> }>
  hash?: string | null
  hooks: { processAssets: AsyncHook<unknown> }
  getPath(template: string, data: object): string
  getAssets(): readonly { name: string; source: Source }[]
  emitAsset(name: string, source: Source, info: object): void
  updateAsset(name: string, source: Source): void
}

export interface EmittingCompiler {
  outputPath: string
  watchMode: boolean
  options: {
    target?: unknown
    loader?: { target?: string }
    output: { path?: string; chunkLoading?: unknown }
  }
  webpack: {
    Compilation: { PROCESS_ASSETS_STAGE_OPTIMIZE_HASH: number }
    sources: { RawSource: new (content: Buffer) => Source }
    WebpackError: new (message: string) => Error
  }
  hooks: {
    invalid: { taps: readonly { name: string }[] }
    thisCompilation: { tap(name: string, callback: (compilation: Compilation) => void): void }
    afterEmit: AsyncHook<Compilation>
  }
}
