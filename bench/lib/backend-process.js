// A backend that answers as soon as it has read the request.
import { createServer } from 'node:http'

createServer((request, response) =>
  request.resume().on('end', () => response.end('{"from":"backend"}')),
).listen(Number(process.argv[2]), '127.0.0.1')
process.on('disconnect', () => process.exit())
