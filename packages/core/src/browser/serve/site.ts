import type { Eventually } from '../../base/eventually.ts'
import type { Logger } from '../../base/logger.ts'
import type { BehaviourContext } from '../../engine/behave/behaviour.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import type { ListedOnce } from '../../engine/match/listed-once.ts'
import type { createObservers } from '../../engine/observer.ts'
import type { Platform } from '../../engine/platform.ts'
import type { StateHolder } from '../../engine/state.ts'
import type { SourceLocator } from '../../model/locator.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import type { Page, PageMocks } from '../calls.ts'

/** One file of the mock folder, as the build wrote it down. */
export interface PageFile {
  /** From the project's root. */
  name: string
  /** The line of each of its mocks, or 0. One that is written in another file has its whole place. */
  lines: (number | string)[]
  /** With this, it is read only when a call's path matches, as `Reach` says. */
  reach?: string
  /** Gives definitions, as `defineMock` takes them. */
  read(site: Site): Eventually<object[]>
}

/** The parts of the one server in a page. */
export interface Site {
  readonly page: Page
  readonly options: MockServerPluginOptions
  /** Differs whenever the mocks do. */
  readonly version: string
  readonly states: StateHolder
  readonly catalog: Catalog
  readonly platform: Platform
  readonly observer: ReturnType<typeof createObservers>
  readonly logger: Logger
  readonly locator: SourceLocator
  /** These are set by features. */
  compileTemplate?: (file: string) => BehaviourContext['compileTemplate']
  connect?: PageMocks['connect']
  listed?: ListedOnce
  /** Whether something follows a request that the mocks hand on. */
  hasBackend?: boolean
  /** Wraps each run of mock files. `read` gives nothing when there is none to run. */
  whileReading?: (read: () => Promise<unknown> | undefined) => Promise<unknown> | undefined
}

/** Code that the build includes only when a mock needs it. It runs before any mock file does. */
export type Feature = (site: Site) => Eventually<void>

export interface SiteSetup extends Pick<Site, 'options' | 'version'> {
  files: PageFile[]
  features: Feature[]
  /** The `Content-Type` of each `type` that the build has seen. */
  types: Record<string, string>
}
