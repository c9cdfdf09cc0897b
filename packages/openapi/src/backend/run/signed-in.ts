import type { Row } from '@mockdock/core/adapter'
import { keyOf } from '@mockdock/data'
import type { Given } from '../../made/index.ts'
import { holds, TOKEN } from '../model/accounts.ts'
import type { Api } from '../model/api.ts'
import { IDENTITY } from '../model/names.ts'
import type { Role } from '../model/role.ts'
import type { View } from '../model/view.ts'
import { madeAround, type Outcome } from './answer.ts'
import { asType, fits } from './fit.ts'
import { TOKEN_SECONDS } from './sessions.ts'
import type { Presenter } from './show.ts'

/** An answer that has the token and the user wherever its schema has room for them. */
export function signedIn(
  { users }: Api,
  role: Role,
  presenter: Presenter,
  user: Row | undefined,
  token: string,
): Outcome {
  const { response } = role.endpoint
  const own = {
    tokentype: ['Bearer', 'bearer'],
    expiresin: [TOKEN_SECONDS],
    userid: [user?.[users!.key]],
  } as Record<string, unknown[]>
  const givenFor = (view: View, depth: number): Given => {
    const isUser = user && (users!.isShownBy(view) || holds(view, IDENTITY, 0))
    const given: Given = new Map(isUser ? Object.entries(presenter.show(users!, user, view)) : [])
    for (const name of view.literal.names) {
      const field = view.literal.field(name)
      const expiry = /^expir\w*(?:at|on|time|date|ation|es|y)$/.test(keyOf(name))
        ? [
            new Date(Date.now() + TOKEN_SECONDS * 1000).toISOString(),
            Math.floor(Date.now() / 1000) + TOKEN_SECONDS,
          ]
        : []
      const isToken = TOKEN.test(name) || (!isUser && /^(?:data|key)$/.test(name) && field.type === 'string')
      const value = (isToken && !field.isRecord ? [token] : (own[keyOf(name)] ?? expiry)).find(
        (each) => each !== undefined && fits(each, field),
      )
      if (value !== undefined) given.set(name, value)
      else if (
        field.isRecord &&
        depth < 3 &&
        !given.has(name) &&
        (holds(field, TOKEN) || holds(field, IDENTITY) || users?.isShownBy(field))
      )
        given.set(name, givenFor(field, depth + 1))
      else if (isUser && !given.has(name) && !view.required.has(name) && users!.names.includes(name))
        given.set(name, undefined)
    }
    return given
  }
  if (response?.isRecord) return { value: madeAround(role, givenFor(response, 0)), token }
  return {
    value: response?.type === 'string' && role.kind !== 'signUp' ? asType(token, response) : undefined,
    token,
  }
}
