import type { Files } from '../harness/project.ts'

export interface StaticApp {
  name: string
  /** Each is a script, from node_modules, and its arguments. */
  commands: string[][]
  base: string
  /** The folder to publish. */
  output: string
  files: Files
}

const IMPORT = `import mockDevServerPlugin from 'mockdock/vite'`
const PLUGIN = `mockDevServerPlugin({ build: { target: 'browser' } })`
const CALL = `fetch('/api/a').then((response) => response.text()).then((text) => (document.title = text))`

/** The recipes of docs/guide/static-demo.md. Each page puts a mock's answer in its title. */
export const STATIC_APPS: StaticApp[] = [
  {
    name: 'SvelteKit',
    commands: [['vite/bin/vite.js', 'build']],
    base: '/demo/',
    output: 'build',
    files: {
      'vite.config.js': `${IMPORT}
        import adapter from '@sveltejs/adapter-static'
        import { sveltekit } from '@sveltejs/kit/vite'
        export default { plugins: [sveltekit({ adapter: adapter(), paths: { base: '/demo' } }), ${PLUGIN}] }`,
      'src/app.html': `<html><head><script src="%sveltekit.assets%/mockdock.js"></script>%sveltekit.head%</head>
        <body><div>%sveltekit.body%</div></body></html>`,
      'src/routes/+layout.js': 'export const prerender = true',
      'src/routes/+page.svelte': `<script>$effect(() => void ${CALL})</script>`,
    },
  },
  {
    name: 'Astro',
    commands: [['astro/bin/astro.mjs', 'build']],
    base: '/demo/',
    output: 'dist',
    files: {
      'astro.config.mjs': `${IMPORT}
        export default { base: '/demo/', vite: { plugins: [${PLUGIN}] } }`,
      'src/pages/index.astro': `<html><head>
        {import.meta.env.PROD && <script is:inline src={import.meta.env.BASE_URL + 'mockdock.js'} />}
        <script is:inline>${CALL}</script></head></html>`,
    },
  },
  {
    name: 'React Router',
    commands: [['@react-router/dev/bin.cjs', 'build']],
    base: '/',
    output: 'build/client',
    files: {
      'package.json': '{ "type": "module", "dependencies": { "@react-router/node": "*", "isbot": "*" } }',
      'react-router.config.js': 'export default { ssr: false }',
      'vite.config.js': `${IMPORT}
        import { reactRouter } from '@react-router/dev/vite'
        export default { plugins: [reactRouter(), ${PLUGIN}] }`,
      'app/root.jsx': `import { Outlet, Scripts } from 'react-router'
        export const Layout = ({ children }) => <html>
          <head>{import.meta.env.PROD && <script src={import.meta.env.BASE_URL + 'mockdock.js'} />}</head>
          <body>{children}<Scripts /></body>
        </html>
        export default function Root() { return <Outlet /> }`,
      'app/routes.js': `export default [{ index: true, file: 'home.jsx' }]`,
      'app/home.jsx': `export const clientLoader = () => ${CALL}
        export default function Home() { return null }`,
    },
  },
  {
    name: 'Nuxt',
    commands: [
      ['nuxt/bin/nuxt.mjs', 'generate'],
      ['mockdock/dist/cli/bin/mockdock.js', 'build', '--target', 'browser', '--out-dir', '.output/public'],
    ],
    base: '/demo/',
    output: '.output/public',
    files: {
      'nuxt.config.ts': `export default defineNuxtConfig({ compatibilityDate: '2026-01-01', app: { baseURL: '/demo/' } })`,
      'app/app.vue': `<script setup>onMounted(async () => (document.title = await $fetch('/api/a')))</script>
        <template><p /></template>`,
    },
  },
]
