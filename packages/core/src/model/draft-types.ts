// The JSON of the control API's routes that save a request as a mock.

/** The body of `POST requests/:id/draft` and of `POST requests/:id/save`. */
export interface DraftChoices {
  /** The positions of the path's segments that become parameters, as in `MockDraft.ids`. Default: none. */
  params?: readonly number[]
  /** Whether the mock answers only this query. Default `true`. */
  matchQuery?: boolean
  /** Whether the mock answers only this body. Default `true`, but for a blank mock only once another body was seen. */
  matchBody?: boolean
  /** Default `'seen'`, but `'empty'` where nothing really answered. */
  answer?: 'seen' | 'empty'
  /** The ids of the `MockDraft.secrets` to write as they are. Default: none. */
  keep?: readonly string[]
}

/** A value that the code has a stand-in for, unless it is kept. */
export interface DraftSecret {
  id: string
  /** Such as `the value of "token"`. */
  label: string
  /** Its first characters, if it is long enough to spare them. */
  hint: string
}

/** The answer to `POST requests/:id/draft`, which changes nothing. */
export interface MockDraft {
  code: string
  /** All that the code lacks, such as `the cookies` and the labels of the secrets that are not kept. */
  leftOut: string[]
  secrets: DraftSecret[]
  /** The segments that look like ids. */
  ids: { position: number; text: string; name: string }[]
  hasQuery: boolean
  hasBody: boolean
  matchBody: boolean
  hasAnswer: boolean
  answer: 'seen' | 'empty'
  /** Set after a 304 whose answer is not in the journal: fetching this past the cache puts it there. */
  cachedUrl?: string
  /** Where `save` would write it. */
  file?: string
  /** Why `save` would refuse. */
  refusal?: string
}
