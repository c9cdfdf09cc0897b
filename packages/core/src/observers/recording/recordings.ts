import type { RecordOptions } from '../../model/record-options.ts'
import type { Secrets } from '../secrets/secrets.ts'
import type { RecordedResponse, Recording, StoredRequest } from './recording.ts'
import type { SequenceState } from './sequence.ts'

export interface Found extends Recording {
  /** From the root. */
  file: string
  /** The same for one request of one caller. */
  key: string
  /** Whether another tool made it. */
  isForeign: boolean
  /** Whether it was recorded for this very caller, and is not only the nearest. */
  isExact?: boolean
}

/** Where recordings are kept. They take a request as it was sent, and replace its secrets themselves. */
export interface Recordings {
  readonly settings: RecordOptions & { enabled: boolean; replay: boolean | 'fallback' }
  readonly secrets: Secrets
  /** Whether anything is recorded for the path, which is known without reading a request's body. */
  hasRoute(method: string, pathname: string): boolean
  find(request: StoredRequest): Found | undefined
  /** Returns the file, if one was written. Throws when it cannot be. */
  save(request: StoredRequest, response: RecordedResponse, sequences: SequenceState): string | undefined
}
