import {
  aBoolean,
  aFunction,
  aString,
  either,
  objectWith,
  rule,
  strings,
  toList,
  type Rule,
} from '../base/field-rules.ts'

export interface RecordedRequest {
  method: string
  pathname: string
  query: Record<string, any>
  /** The media type; empty when there is no body. */
  bodyType: string
  body?: any
}

export interface RecordFilter {
  /** Paths to record. Default: all. */
  include?: string | string[]
  /** Paths not to record. Default: none. */
  exclude?: string | string[]
  /** How both are written. Default `'glob'`. */
  mode?: 'glob' | 'path-to-regexp'
}

export interface RecordOptions {
  /** Record what the proxy answers. Default `false`. */
  enabled?: boolean
  /** From the project root. Default `'mock/.recordings'`. */
  dir?: string
  /** Which requests to record. Default: all. */
  filter?: RecordFilter | ((request: RecordedRequest) => unknown)
  /** Which statuses to record. Default: all. */
  status?: number | number[]
  /** `false` keeps the first recording of a request. Default `true`. */
  overwrite?: boolean
  /** Seconds after which a recording is no longer replayed. Default `0`, never. */
  expires?: number
  /** Write a `.gitignore` in `dir` that hides the recordings. Default `true`. */
  gitignore?: boolean
  /** More header, cookie, query and body field names to keep off the disk. `!name` keeps one that only looks secret. Default: none. */
  redact?: string | string[]
  /** Query and body fields that take no part in matching. Default: none. */
  ignore?: string | string[]
  /** Keep the repeats of a request, a HAR's too, and replay them in order. Default `false`. */
  sequence?: boolean
}

const FIELDS: Record<keyof RecordOptions, Rule> = {
  enabled: aBoolean,
  dir: aString,
  filter: either(
    aFunction,
    objectWith({
      include: strings,
      exclude: strings,
      mode: rule('"glob" or "path-to-regexp"', (value) => value === 'glob' || value === 'path-to-regexp'),
    }),
  ),
  status: rule('a status or a list of them', (value) =>
    toList(value).every((status) => Number.isInteger(Number(status))),
  ),
  overwrite: aBoolean,
  expires: rule('a number of seconds', (value) => typeof value === 'number' && value >= 0),
  gitignore: aBoolean,
  redact: strings,
  ignore: strings,
  sequence: aBoolean,
}

export const RECORD_RULE = either(aBoolean, objectWith(FIELDS))
export const REPLAY_RULE = either(
  aBoolean,
  rule('"fallback"', (value) => value === 'fallback'),
)
