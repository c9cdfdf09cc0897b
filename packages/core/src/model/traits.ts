import type { ContractOperation } from './contract.ts'

/** What a translated source, such as a file route, tells the matcher beyond a mock's public fields. */
export interface Traits {
  /** The media type that it offers, among others for the same route. `Accept` picks. */
  offers?: string
  /** When hand-written mocks go first: those with an equally specific url, or all that match. */
  yields?: 'on-its-path' | 'always'
  /** Its path is in scope, whatever `prefix` says. */
  bringsItsPath?: boolean
  /** The OpenAPI operation that it stands for. */
  contract?: { operation: ContractOperation; validateResponses: boolean }
  /** How its file spells its url. */
  writtenAs?: string
  /** Its template is a JSON document, so a string that comes out is quoted. */
  isJsonDocument?: boolean
}

/** A symbol, so that traits survive a spread and can never come from a data file. */
export const TRAITS = Symbol('traits')

export type WithTraits<Definition> = Definition & { [TRAITS]?: Traits }
