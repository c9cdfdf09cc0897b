import type { Rules } from '../base/field-rules.ts'

/** A mock as its own helper takes it: `helper(name, fields)`, or without the helper `{ [field]: name, ...fields }`. */
export interface Restated {
  helper: string
  key: [field: string, name: string]
  fields: Record<string, unknown>
}

/** One kind of mock that the control API can add. */
export interface AddableMocks {
  takes(given: object): boolean
  /** Listed by name, so that no later field can run code, read a file or choose a proxy target by default. */
  rules: Rules
  stepRules: Rules
  /** All that a mock file may say. */
  fileRules: Rules
  /** The definition. `refuse` throws, and its issue reads on from "The mock has ". */
  define(given: object, refuse: (issue: string) => never): object
  /** For Save as mock: a mock with a url and a body as one of this kind, if it is one. */
  restate?(mock: Record<string, unknown>): Restated | undefined
}
