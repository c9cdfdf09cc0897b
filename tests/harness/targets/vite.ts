import { join } from 'node:path'
import { writeFiles } from '../project.ts'
import { binOf, hostCommand, hostPage, json, sharedConstants } from './host-config.ts'
import type { Host } from './target.ts'

const configFile = 'vite.config.mjs'

export function viteHost(name: string, home: string): Host {
  return {
    name,
    home,
    kind: 'vite',
    configFile,
    canProxy: true,
    // Vite asks for a token only from clients that send an Origin.
    connectHmr: (client) => client.connect('/', { protocol: 'vite-hmr', origin: undefined }),
    prepare(project, place) {
      const { allowedOrigin: origin, launch } = project
      const cors = origin === '*' ? true : origin && { origin, credentials: true }
      writeFiles(place.root, {
        [launch === 'preview' ? 'dist/index.html' : 'index.html']: hostPage,
        [configFile]: `import { mockDevServerPlugin } from '@mockdock/vite'
${sharedConstants(project, place)}
const proxy = Object.fromEntries(proxied.map((path) => [path, { target: backend, ws: true }]))
const listen = { host: '127.0.0.1', port, strictPort: true }
export default reshape({
  root,
  define,
  resolve: { alias },
  // Vite logs an error when it is stopped in the middle of its dependency scan.
  optimizeDeps: { noDiscovery: true },
  plugins: [mockDevServerPlugin(options)],
  server: { ...listen, ...${json({ cors })}, ...(proxied.length > 0 && { proxy }), ...server },
  preview: listen,
})`,
      })
      return hostCommand(project, place, {
        args: [binOf(home, 'vite'), launch ?? 'dev', '--config', join(place.root, configFile)],
        api: `import { createServer } from 'vite'
const server = await createServer()
await server.listen()
server.printUrls()
const close = () => server.close()`,
      })
    },
  }
}
