// What the author of a plugin sees. The built-in sources have more, in `project/plugins/plugin.ts`.

/** An error fails a build. */
export type Report = (level: 'warn' | 'error', message: string) => void

/** A source of mocks, for the `plugins` option. */
export interface Plugin<Data = any, Settings = any> {
  /** For messages, and for the list of mocks. */
  name: string
  /**
   * The module that makes its mocks, wherever they run. A dev server uses the `exports`, and a build bundles the
   * file at `path`.
   */
  runtime: { path: string | URL; exports: { createRuntime: CreateRuntime<Data, Settings> } }
  /** JSON, for the runtime. A build carries it. Default: none. */
  settings?: Settings
  /** Runs in Node and gives JSON, which a build carries. When it throws, the last good data stays. Default: none. */
  load?(project: PluginProject): Data | Promise<Data>
  /**
   * What the runtime asks `file.import` for, by the name of the helper that needs it. A build carries these only
   * if the mocks' code has that name. Default: none.
   */
  imports?: Record<string, readonly string[]>
}

/** A project's files, for `load`. It runs again when a path that it has asked about changes. */
export interface PluginProject {
  readonly root: string
  /** Aborts when the server closes. */
  readonly signal: AbortSignal
  readonly report: Report
  /** The files below a folder whose names match. Paths are absolute, or from the root. */
  list(this: void, folder: string, names: RegExp): string[]
  readBytes(this: void, path: string): Buffer
  /** The value of a JSON, JSON5, YAML or CSV file. */
  readData(this: void, path: string): unknown
}

export type CreateRuntime<Data = any, Settings = any> = (context: {
  readonly settings: Settings
}) => PluginRuntime<Data>

/** A file of the mock folder, which has been run. */
export interface PluginMockFile {
  readonly name: string
  readonly report: Report
  /** Its name, with the line where `text` stands for the nth time, counted from 0. */
  placeOf(this: void, text: string, nth: number): string
  /** One of the plugin's `imports`, as this file would find it. Nothing if it is not installed. */
  import(this: void, specifier: string): Promise<{ exports: unknown } | undefined>
}

/** It gives definitions: what `defineMock` takes, or a `ServerMock`. */
export interface PluginRuntime<Data = any> {
  /** The plugin's own mocks. It is asked again after an edit or a reset, and for each sandbox. */
  mocks?(source: {
    readonly loaded: { readonly data: Data }
    readonly report: Report
  }): object[] | Promise<object[]>
  /** Whether an exported object is one of the plugin's, even though it does not look like a mock. */
  isMock?(value: Record<string, unknown>): boolean
  /** Gives all of a mock file's definitions, with the plugin's own replaced. Nothing if it has none of those. */
  expand?(
    definitions: readonly object[],
    file: PluginMockFile,
  ): object[] | undefined | Promise<object[] | undefined>
}
