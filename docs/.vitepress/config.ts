import { defineConfig } from 'vitepress'

export default defineConfig({
  title: 'Mockdock',
  description: 'An API mock server inside the Vite, Rspack and Rsbuild dev servers',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  themeConfig: {
    logo: '/logo.svg',
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Reference', link: '/reference/options', activeMatch: '^/reference/' },
      { text: 'Recipes', link: '/recipes/fake-data', activeMatch: '^/recipes/' },
    ],
    sidebar: [
      {
        text: 'Guide',
        items: [
          { text: 'Getting started', link: '/guide/getting-started' },
          { text: 'Mock files', link: '/guide/mock-files' },
          { text: 'Which mock answers', link: '/guide/matching' },
          { text: 'WebSocket and SSE', link: '/guide/realtime' },
          { text: 'Reload', link: '/guide/reload' },
          { text: 'Migration', link: '/guide/migration' },
        ],
      },
      {
        text: 'Reference',
        items: [
          { text: 'Plugin options', link: '/reference/options' },
          { text: 'Mocks and helpers', link: '/reference/mock' },
          { text: 'Express and node:http', link: '/reference/server' },
        ],
      },
      {
        text: 'Recipes',
        items: [
          { text: 'Faker and Mock.js', link: '/recipes/fake-data' },
          { text: 'GraphQL', link: '/recipes/graphql' },
          { text: 'SOAP', link: '/recipes/soap' },
          { text: 'JWT login', link: '/recipes/jwt-login' },
        ],
      },
      {
        text: 'Project',
        items: [
          { text: 'Architecture', link: '/architecture' },
          { text: 'Development', link: '/development' },
        ],
      },
    ],
  },
})
