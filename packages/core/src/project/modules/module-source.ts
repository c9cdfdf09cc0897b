/** The name under which compiled code reaches its `ModuleRuntime`. */
export const RUNTIME = '__mockdock'
/** Replaces the keyword of `import(…)`. It has the same length, so the source map stays true. */
export const DYNAMIC_IMPORT = '$impo$'
/** The async generator that holds the statements of a module with top-level `await`. */
export const ASYNC_BODY = `${RUNTIME}_body`

/** What a plugin's `load` has left besides its data. */
export interface LoadReport {
  problems: { level: 'warn' | 'error'; message: string }[]
  /** The texts of the other files that it parsed, by name. */
  sources: Record<string, string>
}

/** A local file, turned into the body of a CommonJS function. */
export interface CompiledModule {
  code: string
  /** `code` is JSON instead, or empty. */
  isData?: boolean
  /** Set when `code` is a plugin's data, which only that plugin parses. */
  load?: LoadReport
  /** The compiler's helpers, which come before `code` and are the same for most files. */
  prelude?: string
  source: string
  /** A source map as JSON; none when the code has no lines of the source to point to. */
  map?: string
  /** Its static imports, in order. */
  imports: string[]
  /** Set when `code` is the body of a generator that binds this many of `imports`, one on each request. */
  boundImports?: number
  /** The places in `imports` of its `export *` statements. */
  starImports?: number[]
  /** For each of `imports`, the names that the code reads or re-exports. */
  importedNames?: string[][]
  /** The literal arguments of its `require` calls. */
  requires: string[]
}

export type ImportKind = 'import' | 'require'

/** `id` is the absolute path of a local file or of a package's entry, or the name of a built-in. */
export interface Target {
  kind: 'local' | 'package' | 'helpers'
  id: string
}

/** Where the runner gets code: the project's files in development, a snapshot in the built service. */
export interface ModuleSource {
  /** Throws when there is no such module. */
  resolve(specifier: string, importer: string, kind: ImportKind): Target
  /** Gets a file ready for `get`. It never rejects. */
  prepare(file: string): Promise<void> | undefined
  /** Throws a `SourceError` when the file cannot be read or compiled. */
  get(file: string): CompiledModule
  importPackage(id: string): Promise<unknown>
  requirePackage(id: string): unknown
  /** `import.meta.env` */
  readonly env: Readonly<Record<string, unknown>>
  /** The code of the defines that could not be written in place. */
  readonly expressions: readonly string[]
}
