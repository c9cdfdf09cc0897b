// `createMockServer` on plain node:http.
import { createServer } from 'node:http'
import { createMockServer } from '../../packages/core/dist/bundle/index.js'

const [port, options] = process.argv.slice(2)
createServer(createMockServer(JSON.parse(options)).middleware).listen(Number(port), '127.0.0.1')
process.on('disconnect', () => process.exit())
