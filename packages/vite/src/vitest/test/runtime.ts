import type { Link } from './link.ts'
import type { TestSandbox } from './test-sandbox.ts'

/** Whose call it is. */
export interface Caller {
  sandbox: TestSandbox
  mayPass: boolean
}

export interface Scope<Value> {
  run<Result>(value: Value, run: () => Result): Result
  getStore(): Value | undefined
}

/** What differs between Node and a browser. */
export interface Runtime {
  /** Catches the file's calls until the link is closed. One with no caller is left alone. */
  start(callerNow: () => Caller | undefined): Link
  /** Follows a value through asynchronous code, where the platform can. */
  createScope?<Value>(): Scope<Value>
}
