import { join } from 'node:path'
import { writeFiles } from '../project.ts'
import { binOf, hostCommand, hostPage, json, sharedConstants } from './host-config.ts'
import type { Host } from './target.ts'

const configFile = 'rsbuild.config.mjs'

export function rsbuildHost(name: string, home: string): Host {
  return {
    name,
    home,
    kind: 'rsbuild',
    configFile,
    canProxy: true,
    async connectHmr(client) {
      const { text } = await client.get('/hmr-token')
      return client.connect(`/rsbuild-hmr?token=${text}`)
    },
    prepare(project, place) {
      const { allowedOrigin: origin, launch } = project
      const cors = origin === '*' ? true : origin && { origin, credentials: true }
      writeFiles(place.root, {
        ...(launch === 'preview' && { 'dist/index.html': hostPage }),
        'page/index.html': hostPage,
        'page/main.js': 'console.log("page")',
        [configFile]: `import { pluginMockServer } from '@mockdock/rsbuild'
${sharedConstants(project, place)}
const proxy = Object.fromEntries(proxied.map((path) => [path, { target: backend, ws: true }]))
const serveHmrToken = {
  name: 'hmr-token',
  setup: (api) => api.onBeforeStartDevServer(({ server, environments }) => {
    server.middlewares.use('/hmr-token', (req, res) => res.end(environments.web.webSocketToken))
  }),
}
export default reshape({
  root,
  source: { entry: { index: './page/main.js' }, define },
  html: { template: './page/index.html' },
  resolve: { alias },
  plugins: [serveHmrToken, pluginMockServer(options)],
  server: {
    host: '127.0.0.1',
    port,
    strictPort: true,
    ...${json({ cors })},
    ...(proxied.length > 0 && { proxy }),
    ...server,
  },
})`,
      })
      return hostCommand(project, place, {
        args: [binOf(home, '@rsbuild/core'), launch ?? 'dev', '--config', join(place.root, configFile)],
        api: `import { createRsbuild } from '@rsbuild/core'
import config from './${configFile}'
const rsbuild = await createRsbuild({ rsbuildConfig: config })
const { server } = await rsbuild.startDevServer()
const close = () => server.close()`,
      })
    },
  }
}
