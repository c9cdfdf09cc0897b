// @graphql-tools/mock behind graphql-http, as middleware of the same dev server that Mockdock is measured in.
import { readFileSync } from 'node:fs'
import { addMocksToSchema } from '@graphql-tools/mock'
import { buildSchema, isScalarType, isSpecifiedScalarType } from 'graphql'
import { createHandler } from 'graphql-http/lib/use/http'
import { createServer } from 'vite'

const [port, file] = process.argv.slice(2)
const schema = buildSchema(readFileSync(file, 'utf8'))
const scalars = Object.values(schema.getTypeMap()).filter(
  (type) => isScalarType(type) && !isSpecifiedScalarType(type),
)
const mocks = Object.fromEntries(scalars.map(({ name }) => [name, () => name]))
const handle = createHandler({ schema: addMocksToSchema({ schema, mocks }) })
const server = await createServer({
  configFile: false,
  logLevel: 'error',
  plugins: [{ name: 'peer', configureServer: ({ middlewares }) => void middlewares.use('/graphql', handle) }],
  server: { host: '127.0.0.1', port: Number(port), strictPort: true },
})
await server.listen()
process.on('message', () => process.send(process.cpuUsage()))
process.on('disconnect', () => process.exit())
