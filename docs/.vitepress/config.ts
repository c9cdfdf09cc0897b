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
      { text: 'Recipes', link: '/recipes/next', activeMatch: '^/recipes/' },
    ],
    sidebar: {
      '/reference/': [
        {
          text: 'Setup',
          items: [
            { text: 'Plugin options', link: '/reference/options' },
            { text: 'The mockdock command', link: '/reference/cli' },
            { text: 'Express, node:http and fetch', link: '/reference/server' },
            { text: 'Packages and hosts', link: '/reference/install' },
            { text: 'Writing a plugin', link: '/reference/plugins' },
            { text: 'Limits', link: '/reference/limits' },
          ],
        },
        {
          text: 'Mocks',
          items: [
            { text: 'Fields of a mock', link: '/reference/mock' },
            { text: 'Behaviours', link: '/reference/behaviours' },
            { text: 'The request', link: '/reference/request' },
            { text: 'Helpers and types', link: '/reference/helpers' },
            { text: 'Urls, order and validators', link: '/reference/matching' },
            { text: 'Loading mock files', link: '/reference/loading' },
            { text: 'File routes and data files', link: '/reference/file-routes' },
            { text: 'Template syntax', link: '/reference/templates' },
            { text: 'Resources and databases', link: '/reference/resources' },
            { text: 'Sockets and streams', link: '/reference/realtime' },
          ],
        },
        {
          text: 'Contracts',
          items: [
            { text: 'OpenAPI documents', link: '/reference/openapi' },
            { text: 'Made data', link: '/reference/made-data' },
            { text: 'GraphQL', link: '/reference/graphql' },
            { text: 'RPC', link: '/reference/rpc' },
          ],
        },
        {
          text: 'Inspecting and testing',
          items: [
            { text: 'The inspector', link: '/reference/inspector' },
            { text: 'The control API', link: '/reference/control-api' },
            { text: 'Sandboxes and test runners', link: '/reference/testing' },
            { text: 'The Storybook addon', link: '/reference/storybook' },
            { text: 'Intercepted calls', link: '/reference/intercept' },
          ],
        },
        {
          text: 'Recordings',
          items: [
            { text: 'Recording and replay', link: '/reference/recording' },
            { text: 'Secrets', link: '/reference/secrets' },
            { text: 'The file format', link: '/reference/recording-format' },
          ],
        },
        {
          text: 'Builds',
          items: [
            { text: 'The built service', link: '/reference/service' },
            { text: 'The files of a static demo', link: '/reference/demo-build' },
            { text: 'Mocks in the page', link: '/reference/in-the-page' },
          ],
        },
        {
          text: 'Other tools',
          items: [
            { text: 'MSW handlers', link: '/reference/msw' },
            { text: 'Dialects', link: '/reference/dialects' },
            { text: 'vite-plugin-mock-dev-server', link: '/reference/vite-plugin-mock-dev-server' },
          ],
        },
      ],
      '/': [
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
            { text: 'Mocks without code', link: '/guide/file-routes' },
            { text: 'Templates', link: '/guide/templates' },
            { text: 'Resources', link: '/guide/resources' },
            { text: 'Sequences, patches and faults', link: '/guide/behaviours' },
            { text: 'WebSocket and SSE', link: '/guide/realtime' },
            { text: 'socket.io', link: '/guide/socket-io' },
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
            { text: 'Storybook', link: '/guide/storybook' },
            { text: 'Server-side calls', link: '/guide/server-side' },
            { text: 'Deployment', link: '/guide/deployment' },
            { text: 'A demo on a static host', link: '/guide/static-demo' },
          ],
        },
        {
          text: 'Recipes',
          items: [
            { text: 'Next.js', link: '/recipes/next' },
            { text: 'Nuxt', link: '/recipes/nuxt' },
            { text: 'Angular', link: '/recipes/angular' },
            { text: 'Faker and Mock.js', link: '/recipes/fake-data' },
            { text: 'SOAP', link: '/recipes/soap' },
            { text: 'Chat completion', link: '/recipes/chat-completion' },
            { text: 'JWT login', link: '/recipes/jwt-login' },
            { text: 'Signing in with OIDC', link: '/recipes/oidc' },
            { text: 'Id lists, S3 and PHP', link: '/recipes/ids-buckets-pages' },
            { text: 'Several replicas', link: '/recipes/replicas' },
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
  },
})
