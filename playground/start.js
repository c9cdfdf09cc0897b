// Usage: node start.js [vite | rspack | rsbuild]. PORT picks the port; without it the host picks a free one.
const root = import.meta.dirname
const host = 'localhost'

/**
 * Each starts its dev server with the config file beside this one, and resolves to the port.
 * @type {Record<string, (port: number | undefined) => Promise<number>>}
 */
const starters = {
  async vite(port) {
    const { createServer } = await import('vite')
    const server = await createServer({ root, server: { host, port, strictPort: port !== undefined } })
    await server.listen()
    return portOf(server.httpServer)
  },

  async rspack(port) {
    const { rspack } = await import('@rspack/core')
    const { RspackDevServer } = await import('@rspack/dev-server')
    const { default: config } = await import('./rspack.config.js')
    const compiler = rspack(config)
    const server = new RspackDevServer({ ...compiler.options.devServer, host, port, static: false }, compiler)
    await server.start()
    return portOf(server.server)
  },

  async rsbuild(port) {
    const { createRsbuild, loadConfig } = await import('@rsbuild/core')
    const { content } = await loadConfig({ cwd: root })
    const server = { host, printUrls: false, ...(port !== undefined && { port, strictPort: true }) }
    const rsbuild = await createRsbuild({ cwd: root, config: { ...content, server } })
    return (await rsbuild.startDevServer()).port
  },
}

/**
 * @param {Pick<import('node:net').Server, 'address'> | null | undefined} server
 * @returns {number}
 */
function portOf(server) {
  const address = /** @type {import('node:net').AddressInfo} */ (server?.address())
  return address.port
}

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`[mockdock] ${message}`)
  process.exit(1)
}

const name = process.argv[2] ?? 'vite'
const start = Object.hasOwn(starters, name) ? starters[name] : undefined
if (!start) fail(`There is no host named "${name}". Use one of: ${Object.keys(starters).join(', ')}.`)

const wantedPort = process.env.PORT ? Number(process.env.PORT) : undefined
if (wantedPort !== undefined && !(Number.isInteger(wantedPort) && wantedPort > 0 && wantedPort < 65536)) {
  fail(`PORT is "${process.env.PORT}". Set it to a number from 1 to 65535, or leave it unset.`)
}

const port = await start(wantedPort).catch((error) => fail(`Could not start ${name}: ${error.message}`))
console.log(`\n  Mockdock playground on ${name}: http://${host}:${port}/\n`)
