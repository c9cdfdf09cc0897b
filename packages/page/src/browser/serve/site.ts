import type { Eventually } from '@mockdock/core/modules/base/eventually'
import type { Logger } from '@mockdock/core/modules/base/logger'
import type { BehaviourContext } from '@mockdock/core/modules/engine/behave/behaviour'
import type { Catalog } from '@mockdock/core/modules/engine/match/catalog'
import type { createObservers } from '@mockdock/core/modules/engine/observer'
import type { Platform } from '@mockdock/core/modules/engine/platform'
import type { StateHolder } from '@mockdock/core/modules/engine/state'
import type { SourceLocator } from '@mockdock/core/modules/model/locator'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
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
