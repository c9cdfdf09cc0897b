import { beforeAll, expect, test, vi } from 'vitest'
import { INSTALL_TIMEOUT } from '../packaging/user-project.ts'
import { SLOW } from './recipe.ts'
import { testRenderedUsers, useRenderedApp } from './rendered-users.ts'

vi.setConfig({ testTimeout: 300_000 })

const app = await useRenderedApp('nuxt', '--host')
const { recipe, origin, api, mocks, namesAt } = app

const CALLS = {
  'use-fetch-absolute': `useFetch('${api}/users')`,
  'use-fetch-direct': `useFetch('${mocks}/users')`,
  'fetch-relative': `useAsyncData(() => $fetch('/api/users'))`,
  'fetch-absolute': `useAsyncData(() => $fetch('${api}/users'))`,
  'own-route': `useAsyncData(() => $fetch('/own'))`,
}

beforeAll(async () => {
  const page = recipe.files['app/app.vue']!
  const others = Object.entries(CALLS).map(([name, call]) => [
    `app/pages/${name}.vue`,
    page.replace(`useFetch('/api/users')`, () => call),
  ])
  recipe.files['app/pages/index.vue'] = page
  await recipe.install(['nuxt@4.4.5'], {
    ...Object.fromEntries(others),
    'app/app.vue': '<template><NuxtPage /></template>',
    'server/routes/own.ts': `export default defineEventHandler(() => $fetch('${api}/users'))`,
    '.nuxtrc': 'devtools.enabled=false\ncompatibilityDate=2026-01-01\n',
  })
  await recipe.serve(app.command, origin)
  // Nuxt answers with a loading screen until it has built the app.
  await vi.waitFor(async () => expect(await namesAt('/')).toEqual(['Ada']), SLOW)
}, INSTALL_TIMEOUT)

testRenderedUsers(app, ['/', ...Object.keys(CALLS).map((name) => `/${name}`)], 'app/pages/index.vue')

test('the state outlasts the thread, which a save in server/ replaces', async () => {
  recipe.write({
    'server/routes/own.ts': `export default defineEventHandler(async () => (await $fetch('${api}/users')).slice(1))`,
  })
  await expect
    .poll(() => namesAt('/own-route', { 'X-Mock-Sandbox': 'saves' }), SLOW)
    .toEqual(['Grace', 'Edsger'])
})
