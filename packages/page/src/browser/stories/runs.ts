// What a page that was built for stories offers to @mockdock/storybook. This is not for users.

/** One run of the mock files, with its own variables, data and cookies. Its steps take effect in order. */
export interface Run {
  /** They answer before the files' mocks, and before those added earlier. Rejects if one is invalid. */
  use(mocks: readonly object[]): Promise<void>
  setScenes(scenes: readonly string[]): Promise<void>
}

/** The global that holds a `StartRun`. */
export const START_RUN = Symbol.for('mockdock.startRun')

/** Ends the page's run and starts another, which gets every call from now on. Throws if the mocks were not built. */
export type StartRun = () => Run
