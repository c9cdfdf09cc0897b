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
        text: 'Start',
        items: [
          { text: 'Getting started', link: '/guide/getting-started' },
          { text: 'Frameworks', link: '/guide/frameworks' },
          {
            text: 'Migration',
            link: '/guide/migration',
            collapsed: true,
            items: [
              { text: 'vite-plugin-mock-dev-server', link: '/guide/migration/vite-plugin-mock-dev-server' },
              { text: 'rspack-plugin-mock', link: '/guide/migration/rspack-plugin-mock' },
              { text: 'vite-plugin-mock', link: '/guide/migration/vite-plugin-mock' },
              { text: 'vite-plugin-fake-server', link: '/guide/migration/vite-plugin-fake-server' },
              { text: 'umi', link: '/guide/migration/umi' },
              { text: 'MSW', link: '/guide/migration/msw' },
              { text: 'json-server', link: '/guide/migration/json-server' },
              { text: 'Prism', link: '/guide/migration/prism' },
            ],
          },
        ],
      },
      {
        text: 'Writing mocks',
        items: [
          { text: 'Mock files', link: '/guide/mock-files' },
          { text: 'Which mock answers', link: '/guide/matching' },
          { text: 'File routes, route maps and YAML', link: '/guide/file-routes' },
          { text: 'Templates', link: '/guide/templates' },
          { text: 'Resources', link: '/guide/resources' },
          { text: 'Sequences, patches and faults', link: '/guide/behaviours' },
          { text: 'WebSocket and SSE', link: '/guide/realtime' },
          { text: 'OpenAPI', link: '/guide/openapi' },
          { text: 'GraphQL', link: '/guide/graphql' },
          { text: 'gRPC and Connect', link: '/guide/rpc' },
        ],
      },
      {
        text: 'Running them',
        items: [
          { text: 'Reload', link: '/guide/reload' },
          { text: 'The inspector', link: '/guide/inspector' },
          { text: 'Recording', link: '/guide/recording' },
          { text: 'Testing', link: '/guide/testing' },
          { text: 'Vitest', link: '/guide/testing/vitest' },
          { text: 'Server-side calls', link: '/guide/server-side' },
          { text: 'Deployment', link: '/guide/deployment' },
          { text: 'A demo on a static host', link: '/guide/static-demo' },
        ],
      },
      {
        text: 'Reference',
        items: [
          { text: 'Plugin options', link: '/reference/options' },
          { text: 'Mocks and helpers', link: '/reference/mock' },
          { text: 'The mockdock command', link: '/reference/cli' },
          { text: 'Express, node:http and fetch', link: '/reference/server' },
          { text: 'Mocks in the page', link: '/reference/in-the-page' },
          { text: 'Limits', link: '/reference/limits' },
        ],
      },
      {
        text: 'Recipes',
        items: [
          { text: 'Faker and Mock.js', link: '/recipes/fake-data' },
          { text: 'SOAP', link: '/recipes/soap' },
          { text: 'Chat completion', link: '/recipes/chat-completion' },
          { text: 'JWT login', link: '/recipes/jwt-login' },
          { text: 'Id lists, S3 and PHP', link: '/recipes/ids-buckets-pages' },
        ],
      },
      {
        text: 'Project',
        items: [
          { text: 'Performance', link: '/performance' },
          { text: 'Architecture', link: '/architecture' },
          { text: 'Development', link: '/development' },
        ],
      },
    ],
  },
})
