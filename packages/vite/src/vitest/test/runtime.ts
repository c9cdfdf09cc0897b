import type { TestSandbox } from './test-sandbox.ts'

/** Whose call it is. */
export interface Caller {
  sandbox: TestSandbox
  mayPass: boolean
}

/** One test file's way to the mocks. */
export interface Link {
  ready(): Promise<void>
  /** As much of `fetch` as the client of the control API needs. */
  control(this: void, url: string, init: RequestInit): Promise<Response>
  /** The calls that follow belong to this sandbox, and have none of the cookies that mocks have set. */
  enter(sandbox: string | undefined): void
  drop(sandbox: string): unknown
  close(): void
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
