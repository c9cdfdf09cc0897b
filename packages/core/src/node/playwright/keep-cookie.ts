import type { BrowserContext } from '@playwright/test'
import { SANDBOX_COOKIE } from '../sandbox-id.ts'

/** A filter for the cookies that `name` selects, but for the sandbox's. */
function sparingSandbox(name: string | RegExp = /(?:)/): string | RegExp {
  if (typeof name === 'string' && name !== '') return name === SANDBOX_COOKIE ? /(?!)/ : name
  const { source, flags } = new RegExp(name)
  return new RegExp(`^(?!${SANDBOX_COOKIE}$).*?(?:${source})`, flags)
}

/**
 * Keeps a test's own cookie calls from removing the sandbox's cookie, or bringing in one that another test saved.
 * Putting it back afterwards is not enough: a call that the page makes meanwhile would reach the shared state.
 *
 * Returns a way to ask if the cookie may be missing right now, since `setStorageState` cannot spare it.
 */
export function keepCookie(context: BrowserContext, setCookie: () => Promise<void>): () => boolean {
  const [add, clear] = [context.addCookies.bind(context), context.clearCookies.bind(context)]
  context.addCookies = (cookies) => add(cookies.filter(({ name }) => name !== SANDBOX_COOKIE))
  context.clearCookies = (filter) => clear({ ...filter, name: sparingSandbox(filter?.name) })

  let replacements = 0
  // Older Playwrights lack it.
  const replace = (context as Partial<BrowserContext>).setStorageState?.bind(context)
  if (replace) {
    context.setStorageState = async (state) => {
      replacements++
      try {
        await replace(state).finally(setCookie)
      } finally {
        replacements--
      }
    }
  }
  return () => replacements > 0
}
