// The half of a plugin that runs wherever mocks do: in a dev server, a sandbox, the built service and a page.
import type { Eventually } from '../base/eventually.ts'
import type { Platform } from '../engine/platform.ts'
import type { StateHolder } from '../engine/state.ts'
import type { AddableMocks } from '../model/addable-mocks.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import type { PluginMockFile, Report } from '../model/plugin.ts'
import type { ServeInner } from '../model/protocol.ts'
import type { MockDataStore } from './data/mock-data.ts'

export type { Report }

/** One run of the mock files. Each sandbox has its own. */
export interface RuntimeContext<Settings> {
  readonly settings: Settings
  readonly options: MockServerPluginOptions
  readonly states: StateHolder
  readonly platform: Platform
  /** Whether an app's pages are served beside the mocks. */
  readonly hasPages: boolean
  readonly intercepted: { readonly areAny: boolean }
  /** For what a socket asks of this run's mocks. */
  readonly serveInner: ServeInner
  /** The module that the plugin's `library` names. */
  importLibrary(this: void): Promise<unknown>
}

/** One version of a plugin's data. All runs get the same object, so it can key a cache. */
export interface Loaded<Data> {
  /** It is parsed when it is first read. */
  readonly data: Data
}

/** The plugin's own file. */
export interface PluginFile<Data> {
  readonly path: string
  /** As it is named to the user. */
  readonly name: string
  /** What `load` gave, or else the exports of the file, which has been run. */
  readonly loaded: Loaded<Data>
  /** What the State view shows, and a reset starts again. */
  readonly values: MockDataStore
  readonly report: Report
  /** The name of a file that `load` has read, with the line of `text` if that can be told. */
  placeOf(this: void, name: string, text?: string): string
  /** Whether the app has a file of its own at this URL. */
  isPublicFile(this: void, url: string): boolean
}

/** A file of the mock folder, which has been run. */
export interface MockFile extends PluginMockFile {
  readonly exports: unknown
  /** The names of its exports, as they were written. */
  readonly order: readonly string[]
  readonly isData: boolean
  /** `import.meta.env` */
  readonly env: Readonly<Record<string, unknown>>
  /** Has the other files served if this takes too long. `reason` reads on from "mock/a.ts is still ". */
  wait<Value>(this: void, reason: string, waiting: Promise<Value>): Promise<Value>
}

export interface Runtime<Data = unknown> {
  /** Definitions, as `defineMock` takes them. It is asked again whenever the plugin's file changes. */
  mocks?(file: PluginFile<Data>): Eventually<object[]>
  /** For another tool's code file: its exports as they would be if it were written for Mockdock. */
  translate?(file: MockFile): Promise<object>
  /** Whether an exported object with no url is a mock all the same. `isMain` if it is all that the file gives. */
  isMock?(value: Record<string, unknown>, isMain: boolean): boolean
  /**
   * Turns what a mock file exports into ordinary definitions. Nothing if the file holds none of the plugin's.
   * `loadData` gives the plugin's data, if it has any that loads, and has the file read again when that changes.
   */
  expand?(
    definitions: readonly object[],
    file: MockFile,
    loadData: () => Promise<Loaded<Data> | undefined>,
  ): Eventually<object[] | undefined>
  /** Its mocks as the control API takes them. */
  addable?: AddableMocks
  /** These files' mocks have been replaced, by a load, an edit or a reset. */
  onChange?(names: readonly string[]): void
  /** The shared state, or some of its values, have been reset. */
  onReset?(): void
}

/** What the module of a plugin's `runtime` exports. */
export interface RuntimeModule<Settings = any> {
  createRuntime(context: RuntimeContext<Settings>): Runtime<any>
  /** What a mock file gets for a specifier that the plugin `standsIn` for. */
  standIn?(specifier: string): object | undefined
  /** In Node, what a mock file gets in place of a package's own exports. */
  adaptPackage?(specifier: string, exports: unknown): object | undefined
  /** Whether files that import this were written for a page. In Node they get a stand-in for one. */
  expectsPage?(specifier: string): boolean
}
