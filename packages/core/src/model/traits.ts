import type { HttpRequest, HttpResponse } from './http.ts'
import type { MockStep } from './mock.ts'
import type { Protocol } from './protocol.ts'
import type { ServerMock } from './server-mock.ts'
import type { MockSource } from './api-types.ts'

/** Where a mock stands among those that match. One that is written by hand has none. */
export interface Rank {
  /**
   * - `added`: before all others. It came through the control API.
   * - `last-wins`: as one written by hand, but of two for one url the later answers.
   * - `derived`: after hand-written mocks with an equally specific url.
   * - `listed`: the same, and these keep the order of their lists whatever their urls.
   * - `fallback`: after all others.
   * - `after-proxy`: the same, and only for what the host's proxy does not cover.
   */
  tier: 'added' | 'last-wins' | 'derived' | 'listed' | 'fallback' | 'after-proxy'
  /** Among `added` or `listed` mocks, the higher goes first. */
  order?: number
}

/** What a translated source, such as a file route, tells the matcher beyond a mock's public fields. */
export interface Traits {
  /** The media type that it offers, among others for the same route. `Accept` picks. */
  offers?: string
  /** It comes with `offers`, so that a page with no such mock loads no parser for `Accept`. */
  orderByAccept?(types: readonly string[], accept: string | undefined): string[]
  /** What the inspector calls its source, where its file's name does not tell. */
  source?: MockSource
  /** What it does, in a few words, for `mockdock list` and the inspector. */
  readonly summary?: string | undefined
  /** A mock that has no answer of its own, only `patch`, `delay` or `headers`, lies over this one's. */
  isBase?: boolean
  rank?: Rank
  /** `baseUrl` is not put before its url. */
  hasWholeUrl?: boolean
  /** Its path is in scope, whatever `prefix` says. */
  bringsItsPath?: boolean
  /** It reads the request's bytes itself, so no parser may refuse them. */
  readsOwnBody?: boolean
  /** It reads the body and sends the answer. The mock's source has checked its fields. */
  protocol?: Protocol
  /** What it stands for, together with one more mock: one of the two takes requests, and the other upgrades. */
  server?: ServerMock
  /** The origin that it was written for, when its url does not show that. */
  origin?: string
  /** How its file spells its url. */
  writtenAs?: string
  /** Where it was written, if that is not in its own file. */
  place?: string | undefined
  /** Its template is a JSON document, so a string that comes out is quoted. */
  isJsonDocument?: boolean
  /** What a `listed` mock was made from. It counts once, however many files list it. */
  item?: object
  /** Its stack passes through the line where the mock was written. */
  stack?: Error
  /**
   * For code that must run to tell whether it answers, and reads the body itself. Gives the answer, or nothing
   * to leave the request to the next mock. With `isForced`, an override answers, so it should only match.
   */
  attempt?(request: HttpRequest, response: HttpResponse, isForced: boolean): Promise<MockStep | undefined>
  /** For a WebSocket mock whose url may match more than it takes. */
  takesUpgrade?(request: HttpRequest): boolean
}

/** A symbol, so that traits survive a spread and can never come from a data file. */
export const TRAITS = Symbol('traits')

export type WithTraits<Definition> = Definition & { [TRAITS]?: Traits }
