import { wordsOf } from '@mockdock/data'
import type { Endpoint } from './endpoint.ts'
import { IDENTITY, PASSWORD } from './names.ts'
import { payloadOf } from './payload.ts'
import type { View } from './view.ts'

export type AccountKind = 'signIn' | 'signUp' | 'signOut' | 'refresh' | 'me'

export const TOKEN =
  /^(?:(?:access|refresh|id|auth|session|jwt|bearer|api)_?)?token$|^(?:jwt|access|refresh|bearer)$/i

const SIGN_IN =
  /\b(?:log ?in|sign ?in|authenticate|authentication|auth|tokens?|sessions?|jwt(?: create)?)$|\b(?:log ?in|sign ?in)\b/
const ME = /\b(?:me|whoami|myself|self|current(?: user)?|user ?info|profile|account|user)$/

/** Whether an object, or one inside it, has a field of such a name. */
export function holds(view: View | undefined, test: RegExp, depth = 2): boolean {
  return Boolean(
    view?.isRecord &&
    view.names.some((name) => test.test(name) || (depth > 0 && holds(view.field(name), test, depth - 1))),
  )
}

/** Whether an operation is about who is signed in. */
export function accountKindOf(endpoint: Endpoint): AccountKind | undefined {
  const { method, path, param, parent } = endpoint
  if (param || parent) return undefined
  const words = wordsOf(path)
  if (/\/(?:log|sign)[-_]?out\/?$/i.test(path)) return 'signOut'
  if (method === 'GET' && ME.test(words)) {
    const { response, query } = endpoint
    const shown = response && payloadOf(response, 'user').view
    const isMe = holds(shown, IDENTITY, 0) || (shown?.isRecord && words.endsWith('me'))
    return isMe && ![...query.keys()].some((name) => /id$/i.test(name)) ? 'me' : undefined
  }
  if (method !== 'POST') return undefined
  if (/\brefresh\b/.test(words) && holds(endpoint.response, TOKEN)) return 'refresh'
  if (/\b(?:register|registration|sign ?up)$/.test(words))
    return holds(endpoint.request, PASSWORD) ? 'signUp' : undefined
  if (!SIGN_IN.test(words) || /\b(?:reset|change|forgot|recover\w*|users)$/.test(words)) return undefined
  return holds(endpoint.request, PASSWORD) ? 'signIn' : undefined
}
