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
  if (/^(?:GET|POST)$/.test(method) && /\brefresh\b/.test(words) && holds(endpoint.response, TOKEN))
    return 'refresh'
  if (method === 'GET' && ME.test(words)) {
    const { response, query } = endpoint
    const shown = response && payloadOf(response, 'user').view
    const isMe = holds(shown, IDENTITY, 0) || (shown?.isRecord && /\b(?:me|whoami|current user)$/.test(words))
    return isMe && ![...query.keys()].some((name) => /id$/i.test(name)) ? 'me' : undefined
  }
  if (method !== 'POST') return undefined
  if (/\b(?:register|registration|sign ?up)$/.test(words))
    return holds(endpoint.request, PASSWORD) ? 'signUp' : undefined
  // `/auth/local` names a way to sign in.
  const isStrategy = /\bauth \w+$/.test(words) && holds(endpoint.request, IDENTITY)
  if (!(SIGN_IN.test(words) || isStrategy) || /\b(?:reset|change|forgot|recover\w*|users)$/.test(words))
    return undefined
  // A code, a link or another provider's token may stand for the password.
  const givesToken = /\b(?:log ?in|sign ?in|authenticate)$/.test(words) && holds(endpoint.response, TOKEN)
  return givesToken || holds(endpoint.request, PASSWORD) ? 'signIn' : undefined
}
