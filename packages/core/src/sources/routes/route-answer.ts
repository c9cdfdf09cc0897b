import { toList } from '../../base/field-rules.ts'
import { spread } from '../../base/spread.ts'
import { isDeclaredMock } from '../../model/define-mock.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { WithTraits } from '../../model/traits.ts'

export type Fields = WithTraits<Partial<MockHttpItem>>

/** A body, a function of the request, or what `defineMock` gave. */
export function answerFields(value: unknown): readonly Fields[] {
  if (typeof value === 'object' && value !== null && isDeclaredMock(value)) return toList(value as Fields)
  return [{ body: value as MockHttpItem['body'] }]
}

/** Lays a mock's own fields over those that its file name or key gives. */
export function withRoute(route: Fields, own: Fields): object {
  const { method: _method, status: _status, ...shared } = route
  return spread((own.ws as boolean | undefined) ? shared : route, own)
}
