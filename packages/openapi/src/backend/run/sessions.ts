import type { MockRequest } from '@mockdock/core'
import type { Row, RowType, Store } from '@mockdock/core/adapter'
import { slugOf } from '@mockdock/data'
import { isRecord } from '../../schema/schema.ts'
import { IDENTITY, PASSWORD } from '../model/names.ts'
import type { Resource } from '../model/resource.ts'
import { asType } from './fit.ts'
import { Refusal } from './write.ts'

/** The collection of tokens that were given out. Each names its user by the row's seed, which outlasts a new username. */
export const SESSIONS = 'Sign-ins'
export const SESSION_TYPE: RowType = { key: 'token', size: 0, keyFor: String, complete() {} }

/** An app's timer for a later expiry would overflow. */
export const TOKEN_SECONDS = 7 * 24 * 60 * 60
const MAX_SESSIONS = 1000
const ALLOWED = /(?:active|enabled|verified|confirmed|admin|superuser|staff)$/i

const toBase64Url = (text: string): string =>
  btoa(String.fromCodePoint(...new TextEncoder().encode(text)))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '')

function claimsOf(token: string | undefined): Row {
  try {
    const bytes = Uint8Array.from(
      atob(token!.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/')),
      (each) => each.charCodeAt(0),
    )
    return { ...(JSON.parse(new TextDecoder().decode(bytes)) as Row) }
  } catch {
    return {}
  }
}

/** The first text under such a name, at the top of a body or inside its wrapper. */
function textIn(body: unknown, name: RegExp): [name: string, text: string] | undefined {
  const fields = isRecord(body)
    ? [body, ...Object.values(body).filter(isRecord)].flatMap(Object.entries<unknown>)
    : []
  return fields.find(
    (field): field is [string, string] =>
      name.test(field[0]) && typeof field[1] === 'string' && field[1] !== '',
  )
}

/** Who is signed in, in one state. */
export class Sessions {
  readonly #store: Store
  readonly #users: Resource | undefined

  constructor(store: Store, users: Resource | undefined) {
    this.#store = store
    this.#users = users
  }

  /** The user whom a body names, who is made if there is none. Any password works unless the row has one. */
  signIn(body: unknown): Row | undefined {
    const user = this.#named(body)
    const own = textIn(user, PASSWORD)?.[1]
    if (own !== undefined && own !== textIn(body, PASSWORD)?.[1])
      throw new Refusal([401, 400, 403, 422], 'The password is wrong.')
    return user ?? (this.#users && this.#store.collection(this.#users.name).rows[0])
  }

  /** A JWT that an app can decode. Its signature is not a real one. */
  issue(user: Row | undefined): string {
    const sessions = this.#store.collection(SESSIONS)
    const iat = Math.floor(Date.now() / 1000)
    const shown = Object.entries(user ?? {}).filter(
      ([name, value]) =>
        (IDENTITY.test(name) || /^(?:id|name|roles?)$/.test(name)) && String(value).length < 200,
    )
    const claims = {
      sub: String((user?.[this.#users!.key] ?? 1) as string),
      ...Object.fromEntries(shown),
      iat,
      exp: iat + TOKEN_SECONDS,
      jti: String(sessions.seedOf(sessions.create({ token: '' }))),
    }
    const token = [{ alg: 'HS256', typ: 'JWT' }, claims]
      .map((part) => JSON.stringify(part))
      .concat('mockdock'.repeat(4))
      .map(toBase64Url)
      .join('.')
    Object.assign(sessions.rows.at(-1)!, {
      token,
      user: user && this.#store.collection(this.#users!.name).seedOf(user),
    })
    sessions.rows.splice(0, sessions.rows.length - MAX_SESSIONS)
    return token
  }

  signOut(request: MockRequest): void {
    const { rows } = this.#store.collection(SESSIONS)
    const token = this.tokenOf(request)
    rows.splice(0, Infinity, ...rows.filter((session) => token !== undefined && session.token !== token))
  }

  /** A JWT in a header, a cookie or the body. */
  tokenOf({ headers, body }: MockRequest): string | undefined {
    const places = [headers.authorization, ...Object.values(headers), textIn(body, /refresh/i)?.[1]]
    return /\beyJ[\w-]+\.[\w-]+\.[\w-]*/.exec(places.join(' '))?.[0]
  }

  /** The token's user. With no token it is the last to sign in, since a cookie may be all that an app sends, or else the first row. */
  userOf(request: MockRequest): Row | undefined {
    if (!this.#users) return undefined
    const users = this.#store.collection(this.#users.name)
    const { rows: sessions } = this.#store.collection(SESSIONS)
    const token = this.tokenOf(request)
    const session = sessions.findLast((each) => each.token === token)
    // An app keeps its token through a restart of the server.
    const claimed = session ? undefined : this.#named(claimsOf(token))
    const seed = (session ?? sessions.at(-1))?.user
    return (
      claimed ?? (seed === undefined ? users.rows[0] : users.rows.find((row) => users.seedOf(row) === seed))
    )
  }

  #named(body: unknown): Row | undefined {
    const [typedAs, text] = textIn(body, IDENTITY) ?? []
    if (!this.#users || text === undefined) return undefined
    const resource = this.#users
    const users = this.#store.collection(resource.name)
    const fields = [...new Set([...resource.names, typedAs!])].filter((name) => IDENTITY.test(name))
    const found = users.rows.find((row) =>
      fields.some((name) => String(row[name]).toLowerCase() === text.toLowerCase()),
    )
    if (found) return found
    const email = fields.find((name) => /mail/i.test(name))
    const handle = fields.find(
      (name) => /^(?:user|login|handle)/i.test(name) && resource.names.includes(name),
    )
    const row: Row = {
      [(text.includes('@') ? email : resource.names.includes(typedAs!) ? typedAs : handle) ?? typedAs!]: text,
    }
    const local = slugOf(text.split('@')[0]!)
    if (handle && local && !users.find(local, handle)) row[handle] ??= local
    // So that the app shows all its pages.
    for (const name of resource.names)
      if (ALLOWED.test(name) && asType(true, resource.field(name)) === true) row[name] = true
    return users.make(row)
  }
}
