import type { Cookie } from '@playwright/test'
import { SANDBOX_COOKIE } from '../sandbox-id.ts'

/** A test's sandbox, and who may be told of it. */
export interface Mark {
  id: string
  /** The mock server's, and the app's, which may pass calls on to it. */
  origins: readonly string[]
}

export function cookiesOf({ id, origins }: Mark): Cookie[] {
  return origins.map((origin) => {
    const { hostname, protocol } = new URL(origin)
    const secure = protocol === 'https:'
    return {
      name: SANDBOX_COOKIE,
      value: id,
      domain: hostname,
      path: '/',
      expires: -1,
      httpOnly: true,
      secure,
      sameSite: secure ? 'None' : 'Lax',
    }
  })
}

export function isFor({ origins }: Mark, url: string, baseURL?: string): boolean {
  return URL.canParse(url, baseURL) && origins.includes(new URL(url, baseURL).origin)
}
