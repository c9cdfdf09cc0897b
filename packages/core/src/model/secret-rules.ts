import type { RecordOptions } from './record-options.ts'

/** What it takes to replace secrets. */
export interface SecretRules extends Pick<RecordOptions, 'redact'> {
  /** A keyed digest, in hexadecimal. */
  digest(this: void, text: string): string
}
