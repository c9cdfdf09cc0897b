import type { Eventually } from '../../base/eventually.ts'

/** What a dialect needs of the project, for one file. */
export interface DialectContext {
  /** `import.meta.env` */
  env: Readonly<Record<string, unknown>>
  /** The user's `Mock.mock`, or nothing if Mock.js is not installed. */
  loadMockJs(): Promise<((template: unknown) => unknown) | undefined>
  /** The issue reads on from "mock/a.ts has ". */
  report(level: 'warn' | 'error', issue: string): void
}

/** Turns a file's main export into definitions, as `defineMock` takes them. */
export type Translate = (main: unknown, context: DialectContext) => Eventually<unknown[]>
