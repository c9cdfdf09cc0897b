import type { Row } from '@mockdock/core/adapter'
import type { Page } from '@mockdock/data'
import { makeData, type Given } from '../../made/index.ts'
import { spelledAs } from '../model/names.ts'
import type { Role } from '../model/role.ts'
import { fits } from './fit.ts'

/** What the rows say of an answer. The rest of it is made from the response's schema. */
export interface Outcome {
  value?: unknown
  page?: Page
  /** The key of a new row, for `Location`. */
  created?: unknown
  token?: string
}

/** The operation's response, with `given` where it fits and made values elsewhere. */
export function madeAround({ endpoint }: Role, given: Given, page?: Page): unknown {
  const { response, status } = endpoint
  return makeData({ allOf: response!.shape.schemas }, response!.resolve, {
    name: '',
    status,
    place: { given, page },
  }).value
}

/** Puts the payload into its wrappers, whose other fields are made. */
export function answer(role: Role, payload: unknown, page?: Page): Outcome {
  const given = role.output!.path.reduceRight((inner, name) => new Map([[name, inner]]), payload)
  return { value: given instanceof Map ? madeAround(role, given as Given, page) : payload, page }
}

/** For an answer that is the new row's id, bare or in an envelope. */
export function keyAlone(role: Role, row: Row): Outcome {
  const { response } = role.endpoint
  const key = row[role.resource!.key]
  const name = response?.isRecord ? spelledAs('data', response.names) : undefined
  const view = name ? response!.field(name) : response
  const isKey = view?.type === 'integer' || (view?.type === 'string' && typeof key === 'string')
  return isKey && fits(key, view) ? answer({ ...role, output: { path: name ? [name] : [], view } }, key) : {}
}
