import { isEnabled, overrideOf } from '../mock/mock-key.ts'
import type { Mock } from '../mock/normalize.ts'
import { describeMismatch, type Mismatch } from '../mock/subset.ts'
import type { RequestHead } from '../request/request-head.ts'
import type { State } from '../state.ts'
import { matchesOrigin } from '../url/origin-pattern.ts'
import type { Candidate } from './mock-table.ts'

/** Why a candidate does not answer. It is put into words only when someone asks. */
export type Miss =
  | 'disabled'
  | 'switched-off'
  | 'origin'
  | 'proxied'
  | 'method'
  | 'scene'
  | 'validator'
  | 'declined'
  | 'next'
  | Mismatch

export function takesMethod({ methods }: Mock, method: string): boolean {
  return methods.includes(method) || methods.includes('*') || (method === 'HEAD' && methods.includes('GET'))
}

/** Checks all that does not need the body. */
export function screenHead({ mock, params }: Candidate, head: RequestHead, state: State): Miss | undefined {
  if (head.origin && mock.origin && !matchesOrigin(mock.origin, head.origin)) return 'origin'
  if (!takesMethod(mock, head.method)) return 'method'
  if (!isEnabled(mock, state)) return overrideOf(mock, state)?.enabled === false ? 'switched-off' : 'disabled'
  if (mock.scenes.length > 0 && !mock.scenes.some((scene) => head.scenes.includes(scene))) return 'scene'
  if (head.isProxied && mock.traits.rank?.tier === 'after-proxy') return 'proxied'
  if (!mock.conditions) return undefined
  for (const { part, check } of mock.conditions.head) {
    const mismatch = check(part === 'params' ? params : head[part], true)
    if (mismatch) return mismatch
  }
  return undefined
}

export function describeMiss(mock: Mock, miss: Miss): string {
  if (miss === 'origin') return `only calls to ${mock.origin}`
  if (miss === 'proxied') return 'a proxy covers it'
  if (miss === 'method') return `only ${mock.methods.join(', ')}`
  if (miss === 'disabled') return 'it has `enabled: false`'
  if (miss === 'switched-off') return 'it is switched off in the inspector'
  if (miss === 'next') return 'its `response` called `next()`'
  if (miss === 'validator') return 'its validator function refused the request'
  if (miss === 'declined') return 'its handler did not match, is used up, or returned nothing'
  if (miss !== 'scene') return describeMismatch(miss)
  const names = mock.scenes.map((scene) => `\`${scene}\``).join(', ')
  return mock.scenes.length === 1 ? `scene ${names} is not active` : `none of the scenes ${names} is active`
}
