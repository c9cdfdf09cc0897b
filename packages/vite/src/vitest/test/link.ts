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
