// @graphql-tools/mock behind graphql-http, on a bare Node server.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { addMocksToSchema } from '@graphql-tools/mock'
import { buildSchema, isScalarType, isSpecifiedScalarType } from 'graphql'
import { createHandler } from 'graphql-http/lib/use/http'

const [port, file] = process.argv.slice(2)
const schema = buildSchema(readFileSync(file, 'utf8'))
const scalars = Object.values(schema.getTypeMap()).filter(
  (type) => isScalarType(type) && !isSpecifiedScalarType(type),
)
const mocks = Object.fromEntries(scalars.map(({ name }) => [name, () => name]))
createServer(createHandler({ schema: addMocksToSchema({ schema, mocks }) })).listen(Number(port), '127.0.0.1')
process.on('message', () => process.send(process.cpuUsage()))
process.on('disconnect', () => process.exit())
