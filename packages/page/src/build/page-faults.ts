/** What a page cannot run, and the mock files that lead to it. */
export class PageFaults extends Error {
  readonly faults: string[]
  readonly mockFiles: string[]

  constructor(faults: string[], mockFiles: Iterable<string>) {
    super(`[mockdock] Some mocks cannot run in a page.\n${faults.join('\n')}`)
    this.faults = faults
    this.mockFiles = [...new Set(mockFiles)]
  }
}
