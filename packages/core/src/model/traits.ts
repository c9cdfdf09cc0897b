import type { ContractOperation } from './contract.ts'
import type { HttpRequest, HttpResponse } from './http.ts'
import type { MockStep } from './mock.ts'
import type { Protocol } from './protocol.ts'

/** What a translated source, such as a file route, tells the matcher beyond a mock's public fields. */
export interface Traits {
  /** The media type that it offers, among others for the same route. `Accept` picks. */
  offers?: string
  /** It comes with `offers`, so that a page with no such mock loads no parser for `Accept`. */
  orderByAccept?(types: readonly string[], accept: string | undefined): string[]
  /** When hand-written mocks go first: those with an equally specific url, or all that match. */
  yields?: 'on-its-path' | 'always'
  /** Its path is in scope, whatever `prefix` says. */
  bringsItsPath?: boolean
  /** Of two such mocks for one url, the later one answers. */
  lastWins?: boolean
  /** It was added through the control API. It goes before all with a lower number, or none. */
  addition?: number
  /** It reads the request's bytes itself, so no parser may refuse them. */
  readsOwnBody?: boolean
  /** It reads the body and sends the answer. The mock's source has checked its fields. */
  protocol?: Protocol
  /** It answers only what the host's proxy does not cover. */
  yieldsToProxy?: boolean
  /** The OpenAPI operation that it stands for. */
  contract?: { operation: ContractOperation; validateResponses: boolean }
  /** The origin that it was written for, when its url does not show that. */
  origin?: string
  /** How its file spells its url. */
  writtenAs?: string
  /** Where it was written, if that is not in its own file. */
  place?: string | undefined
  /** Its template is a JSON document, so a string that comes out is quoted. */
  isJsonDocument?: boolean
  /** It is an item of a list of this length. Such mocks keep their order, and an item counts once. */
  listed?: { item: object; length: number }
  /** Its stack passes through the line where the mock was written. */
  stack?: Error
  /**
   * For code that must run to tell whether it answers, and reads the body itself. Gives the answer, or nothing
   * to leave the request to the next mock. With `isForced`, an override answers, so it should only match.
   */
  attempt?(request: HttpRequest, response: HttpResponse, isForced: boolean): Promise<MockStep | undefined>
}

/** A symbol, so that traits survive a spread and can never come from a data file. */
export const TRAITS = Symbol('traits')

export type WithTraits<Definition> = Definition & { [TRAITS]?: Traits }
