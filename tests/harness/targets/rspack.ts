import { join } from 'node:path'
import { writeFiles } from '../project.ts'
import { binOf, hostCommand, hostPage, json, sharedConstants } from './host-config.ts'
import type { Host } from './target.ts'

const packagesOf = {
  rspack: { core: '@rspack/core', cli: '@rspack/cli', devServer: '@rspack/dev-server' },
  webpack: { core: 'webpack', cli: 'webpack-cli', devServer: 'webpack-dev-server' },
}

/** Rspack, or webpack, which takes the same plugin and config. */
export function rspackHost(name: string, home: string, bundler: 'rspack' | 'webpack' = 'rspack'): Host {
  const { core, cli, devServer } = packagesOf[bundler]
  const configFile = `${bundler}.config.mjs`
  return {
    name,
    home,
    kind: 'rspack',
    configFile,
    canProxy: true,
    connectHmr: (client) => client.connect('/ws'),
    prepare(project, place) {
      const { allowedOrigin: origin } = project
      const isBuild = project.launch === 'build'
      const headers = origin && {
        'Access-Control-Allow-Origin': origin,
        'Access-Control-Allow-Methods': 'GET, POST, PUT',
        'Access-Control-Allow-Headers': 'Content-Type, X-Token',
        ...(origin !== '*' && { 'Access-Control-Allow-Credentials': 'true' }),
      }
      writeFiles(place.root, {
        'page/index.html': hostPage,
        'page/main.js': 'console.log("page")',
        [configFile]: `import { join } from 'node:path'
import bundler from '${core}'
import { MockServerPlugin } from '@mockdock/rspack'
${sharedConstants(project, place)}
const proxy = proxied.map((path) => ({ context: [path], target: backend, ws: true }))
export default reshape({
  mode: '${isBuild ? 'production' : 'development'}',
  output: { path: join(root, 'dist') },
  context: root,
  entry: './page/main.js',
  devtool: false,
  stats: 'errors-warnings',
  resolve: { alias },
  plugins: [new bundler.DefinePlugin(define), new MockServerPlugin(options)],
  devServer: {
    host: '127.0.0.1',
    port,
    static: { directory: root + '/page', watch: false },
    historyApiFallback: true,
    ...${json({ headers })},
    ...(proxied.length > 0 && { proxy }),
    ...server,
  },
})`,
      })
      const bin = binOf(home, cli)
      return hostCommand(project, place, {
        args: [bin, isBuild ? 'build' : 'serve', '--config', join(place.root, configFile)],
        // Rspack 1 brings its dev server as a dependency of its command line.
        api: `import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import bundler from '${core}'
import config from './${configFile}'
const exported = createRequire(realpathSync(${json(bin)}))('${devServer}')
const compiler = bundler(config)
const server = new (exported.RspackDevServer ?? exported)(compiler.options.devServer, compiler)
await server.start()
const close = () => server.stop().then(() => compiler.close(() => {}))`,
      })
    },
  }
}
