// The process under test: Vite with one contender's plugin. It answers questions about its heap and timers over IPC.
import { createServer } from 'vite'
import { startCensus } from './census.js'

const { contender, root, port, options: settings } = JSON.parse(process.argv[2])

function answer(response) {
  response.setHeader('Content-Type', 'application/json; charset=utf-8')
  response.end('{"id":"7","mock":9,"version":0}')
}

const plugins = {
  host: () => [],
  limit: () => ({
    name: 'limit',
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        if (!request.url.startsWith('/api/')) return next()
        if (request.method !== 'POST') return answer(response)
        const chunks = []
        request.on('data', (chunk) => chunks.push(chunk))
        request.on('end', () => {
          request.body = JSON.parse(Buffer.concat(chunks).toString())
          answer(response)
        })
      })
    },
  }),
  mockdock: async (options) =>
    (await import('../../packages/vite/dist/index.js')).mockDevServerPlugin(options),
  peer: async (options) => (await import('vite-plugin-mock-dev-server')).mockDevServerPlugin(options),
}

// Stands in for the backend, behind every plugin.
const backend = {
  name: 'backend',
  enforce: 'post',
  configureServer(server) {
    server.middlewares.use('/api/unmocked', (request, response) => {
      response.end(JSON.stringify({ bodyWasRead: request.readableDidRead }))
    })
  },
}

const { proxy, ...pluginOptions } = settings
const server = await createServer({
  root,
  configFile: false,
  // Vite would drop the plugin's lines otherwise.
  logLevel: settings.log,
  plugins: [await plugins[contender](pluginOptions), contender === 'limit' ? [] : backend],
  server: { host: '127.0.0.1', port, strictPort: true, proxy },
})
await server.listen()

let census
process.on('message', async (question) => {
  if (question === 'cpu') return process.send(process.cpuUsage())
  if (question === 'census') return process.send(await (census ??= startCensus())([server.httpServer]))
  globalThis.gc()
  globalThis.gc()
  process.send(process.memoryUsage().heapUsed)
})
process.on('disconnect', () => process.exit())
