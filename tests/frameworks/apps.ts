import type { Files } from '../harness/project.ts'

/** All the apps share one install. `node` is there since the frameworks need a newer one than Mockdock does. */
export const PACKAGES = [
  'node@24.21.0',
  'vite@8.4.5',
  'nuxt@4.7.1',
  'astro@7.5.1',
  '@sveltejs/kit@3.5.3',
  '@sveltejs/adapter-node@6.0.6',
  '@sveltejs/adapter-static@4.0.1',
  '@sveltejs/vite-plugin-svelte@7.4.0',
  'svelte@5.63.0',
  'react-router@8.5.5',
  '@react-router/dev@8.5.5',
  '@react-router/node@8.5.5',
  'react@19.3.1',
  'react-dom@19.3.1',
  'isbot@5.2.5',
]

export interface FrameworkApp {
  name: string
  /** The command's script, from node_modules. */
  bin: string
  devFlags?: string[]
  /** The path of the page. */
  base: string
  /** Whether pages are rendered in a thread other than the dev server's, where no call is intercepted. */
  rendersElsewhere?: boolean
  files: Files
}

const IMPORT = `import mockDevServerPlugin from 'mockdock/vite'`
/** Nothing listens there. */
export const API = 'https://localhost:2'
const PLUGIN = `mockDevServerPlugin({ build: true, intercept: ['${API}'] })`
const CALL = `fetch('${API}/visits').then((response) => response.text(), () => 'no answer')`
const PAGE = '<h1>The app</h1>'

export const APPS: FrameworkApp[] = [
  {
    name: 'Nuxt',
    bin: 'nuxt/bin/nuxt.mjs',
    base: '/',
    rendersElsewhere: true,
    files: {
      'nuxt.config.ts': `${IMPORT}
        export default defineNuxtConfig({
          compatibilityDate: '2026-01-01',
          devtools: { enabled: false },
          vite: { plugins: [${PLUGIN}] },
        })`,
      'app/app.vue': `<script setup>const visits = await ${CALL}</script><template>${PAGE}{{ visits }}</template>`,
    },
  },
  {
    name: 'Astro',
    bin: 'astro/bin/astro.mjs',
    // Keeps the server in the foreground, whatever Astro makes of the environment.
    devFlags: ['--ignore-lock'],
    base: '/docs/',
    files: {
      'astro.config.mjs': `${IMPORT}
        export default { base: '/docs', devToolbar: { enabled: false }, vite: { plugins: [${PLUGIN}] } }`,
      'src/pages/index.astro': `${PAGE}{await ${CALL}}`,
    },
  },
  {
    name: 'SvelteKit',
    bin: 'vite/bin/vite.js',
    base: '/',
    files: {
      'vite.config.js': `${IMPORT}
        import adapter from '@sveltejs/adapter-node'
        import { sveltekit } from '@sveltejs/kit/vite'
        export default { plugins: [sveltekit({ adapter: adapter() }), ${PLUGIN}] }`,
      'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+page.server.js': `export const load = async ({ fetch }) => ({ visits: await ${CALL} })`,
      'src/routes/+page.svelte': `<script>const { data } = $props()</script>${PAGE}{data.visits}`,
    },
  },
  {
    name: 'React Router',
    bin: '@react-router/dev/bin.cjs',
    base: '/',
    files: {
      'package.json': '{ "type": "module", "dependencies": { "@react-router/node": "*", "isbot": "*" } }',
      'vite.config.js': `${IMPORT}
        import { reactRouter } from '@react-router/dev/vite'
        export default { plugins: [reactRouter(), ${PLUGIN}] }`,
      'app/root.jsx': `import { Outlet } from 'react-router'
        export default function Root() { return <html><body><Outlet /></body></html> }`,
      'app/routes.js': `export default [{ index: true, file: 'home.jsx' }]`,
      'app/home.jsx': `export const loader = () => ${CALL}
        export default function Home({ loaderData }) { return <>${PAGE}{loaderData}</> }`,
    },
  },
]
