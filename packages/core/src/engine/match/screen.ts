import type { Mock } from '../mock/normalize.ts'
import type { ExtraRequest } from '../../model/request.ts'
import type { Candidate } from './mock-table.ts'
import { describeMismatch, type Mismatch } from '../mock/subset.ts'

/** What is known of a request before its body is read. */
export interface RequestHead extends Pick<ExtraRequest, 'query' | 'headers' | 'refererQuery'> {
  method: string
  scenes: readonly string[]
  /** Whether the body is a form, whose values are all text. */
  bodyIsText: boolean
}

/** Why a candidate does not answer. It is put into words only when someone asks. */
export type Miss = 'disabled' | 'method' | 'scene' | 'validator' | 'next' | Mismatch

export function takesMethod({ methods }: Mock, method: string): boolean {
  return methods.includes(method) || methods.includes('*') || (method === 'HEAD' && methods.includes('GET'))
}

export function isEnabled({ override, definition }: Mock): boolean {
  return override?.enabled ?? definition.enabled !== false
}

/** Checks all that does not need the body. */
export function screenHead({ mock, params }: Candidate, head: RequestHead): Miss | undefined {
  if (!takesMethod(mock, head.method)) return 'method'
  if (!isEnabled(mock)) return 'disabled'
  if (mock.scenes.length > 0 && !mock.scenes.some((scene) => head.scenes.includes(scene))) return 'scene'
  if (!mock.conditions) return undefined
  for (const { part, check } of mock.conditions.head) {
    const mismatch = check(part === 'params' ? params : head[part], true)
    if (mismatch) return mismatch
  }
  return undefined
}

export function describeMiss(mock: Mock, miss: Miss): string {
  if (miss === 'method') return `only ${mock.methods.join(', ')}`
  if (miss === 'disabled')
    return mock.override?.enabled === false
      ? 'it is switched off in the inspector'
      : 'it has `enabled: false`'
  if (miss === 'next') return 'its `response` called `next()`'
  if (miss === 'validator') return 'its validator function refused the request'
  if (miss !== 'scene') return describeMismatch(miss)
  const names = mock.scenes.map((scene) => `\`${scene}\``).join(', ')
  return mock.scenes.length === 1 ? `scene ${names} is not active` : `none of the scenes ${names} is active`
}

export function splitScenes(list: string | readonly string[]): string[] {
  return String(list)
    .split(',')
    .map((scene) => scene.trim())
    .filter((scene) => scene !== '')
}
