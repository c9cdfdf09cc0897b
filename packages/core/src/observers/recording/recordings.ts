import type { RecordedRequest, RecordOptions } from '../../model/record-options.ts'
import type { RecordedResponse, Recording } from './recording.ts'
import type { Redactor } from './redact.ts'
import type { SequenceState } from './sequence.ts'

export interface Found extends Recording {
  /** From the root. */
  file: string
  key: string
  /** Whether another tool made it. */
  isForeign: boolean
}

/** Where recordings are kept. */
export interface Recordings {
  readonly settings: RecordOptions & { enabled: boolean; replay: boolean | 'fallback' }
  readonly redactor: Redactor
  /** Whether anything is recorded for the path, which is known without reading a request's body. */
  hasRoute(method: string, pathname: string): boolean
  /** `request` is redacted already. */
  find(request: RecordedRequest): Found | undefined
  /** Returns the file, if one was written. Throws when it cannot be. */
  save(request: RecordedRequest, response: RecordedResponse, sequences: SequenceState): string | undefined
}
