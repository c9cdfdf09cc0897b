import { createPublicKey, verify } from 'node:crypto'
import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, test } from 'vitest'
import { useChromium } from '../browser/chromium.ts'
import type { NodeProcess } from '../harness/node-process.ts'
import { reservePort } from '../harness/ports.ts'
import { INSTALL_TIMEOUT } from '../packaging/user-project.ts'
import { Recipe } from './recipe.ts'

const APP = {
  'vite.config.mjs': `import { mockDevServerPlugin } from 'mockdock/vite'
    export default { plugins: [mockDevServerPlugin()], optimizeDeps: { include: ['oidc-client-ts'] } }`,
  'index.html': `<script type="module">
    import { auth } from '/src/auth.js'
    if (location.search.includes('code=')) await auth.signinCallback()
    history.replaceState(null, '', '/')
    window.auth = auth
    document.title = (await auth.getUser())?.profile.name ?? 'Signed out'
  </script>`,
}

const open = useChromium()
const titled = (page: Page, title: string) => page.waitForFunction(`document.title === '${title}'`)
const userIn = (page: Page, call: string) =>
  page.evaluate<{ access_token: string; id_token: string; profile: object }>(
    `auth.${call}.then((user) => ({ ...user }))`,
  )

describe('oidc-client-ts with oauth2-mock-server', async () => {
  const recipe = new Recipe('oidc')
  const port = await reservePort()
  const origin = `http://127.0.0.1:${port}`
  const serve = () => recipe.serve(`vite --host 127.0.0.1 --port ${port} --strictPort`, `${origin}/__mock/`)
  let server: NodeProcess

  beforeAll(async () => {
    const [install, makeKey] = recipe.commands
    expect(install).toBe('npm install -D oauth2-mock-server@8 jose')
    await recipe.install(
      ['oauth2-mock-server@8.2.3', 'jose@6.3.1', 'oidc-client-ts@3.5.0', 'vite@8.4.5'],
      APP,
    )
    await recipe.run(makeKey!)
    server = await serve()
  }, INSTALL_TIMEOUT)

  async function openIn(sandbox: string): Promise<Page> {
    const page = await open(origin, { extraHTTPHeaders: { 'X-Mock-Sandbox': sandbox } })
    await titled(page, 'Signed out')
    return page
  }

  /** As an API would, with the key that the provider publishes. */
  async function verifiedClaims(token: string): Promise<unknown> {
    const { keys } = await (await fetch(`${origin}/oidc/jwks`)).json()
    const [head, claims, signature] = token.split('.') as [string, string, string]
    const key = createPublicKey({ key: keys[0], format: 'jwk' })
    expect(verify('sha256', Buffer.from(`${head}.${claims}`), key, Buffer.from(signature, 'base64url'))).toBe(
      true,
    )
    return JSON.parse(Buffer.from(claims, 'base64url').toString())
  }

  test('two users sign in side by side, refresh as themselves, and sign out', async () => {
    const [ada, grace] = [await openIn('both'), await openIn('both')]
    await ada.evaluate('void auth.signinRedirect()')
    await grace.evaluate(`void auth.signinRedirect({ login_hint: 'grace' })`)
    await ada.getByRole('link', { name: 'Ada' }).click()

    for (const [page, user] of [
      [ada, { sub: 'ada', name: 'Ada', role: 'admin' }],
      [grace, { sub: 'grace', name: 'Grace', role: 'viewer' }],
    ] as const) {
      await titled(page, user.name)
      expect((await userIn(page, 'getUser()')).profile).toMatchObject(user)
      const refresh = page.waitForRequest((request) =>
        /grant_type=refresh_token/.test(request.postData() ?? ''),
      )
      const { profile, access_token, id_token } = await userIn(page, 'signinSilent()')
      await refresh
      expect(profile).toMatchObject(user)
      for (const token of [access_token, id_token])
        expect(await verifiedClaims(token)).toMatchObject({ ...user, iss: `${origin}/oidc` })

      const signOut = page.waitForResponse(/\/oidc\/endsession/)
      await page.evaluate('void auth.signoutRedirect()')
      expect((await signOut).status()).toBe(302)
      await titled(page, 'Signed out')
    }
  })

  test('an unknown login_hint gets the sign-in page', async () => {
    const page = await openIn('unknown')
    await page.evaluate(`void auth.signinRedirect({ login_hint: '"><b>nobody' })`)
    await page.getByRole('link', { name: 'Grace' }).click()
    await titled(page, 'Grace')
  })

  test('a sign-in holds in another sandbox, and after a restart', async () => {
    const page = await openIn('first')
    await page.evaluate(`void auth.signinRedirect({ login_hint: 'grace' })`)
    await titled(page, 'Grace')
    const { access_token } = await userIn(page, 'getUser()')
    await page.goto('about:blank')
    await server.stop()
    server = await serve()
    await page.context().setExtraHTTPHeaders({ 'X-Mock-Sandbox': 'second' })
    await page.goto(origin)
    await titled(page, 'Grace')
    expect(await verifiedClaims(access_token)).toMatchObject({ sub: 'grace' })
    expect((await userIn(page, 'signinSilent()')).profile).toMatchObject({ sub: 'grace' })
  })
})
