import { mockDevServerPlugin } from '@mockdock/vite'
import { defineConfig, type Plugin } from 'vite'

// The three hosts share index.html, so it names no entry script. The other two add theirs unasked.
const entryScript: Plugin = {
  name: 'playground:entry-script',
  transformIndexHtml: {
    order: 'pre',
    handler: () => [{ tag: 'script', attrs: { type: 'module', src: '/src/main.ts' } }],
  },
}

export default defineConfig({
  base: './',
  define: { __HOST__: JSON.stringify('Vite') },
  plugins: [
    mockDevServerPlugin({ prefix: '/api', wsPrefix: '/ws', reload: true, build: { target: 'browser' } }),
    entryScript,
  ],
})
