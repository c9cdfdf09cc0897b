// MSW's own matching on plain node:http, for the handlers of the project in the working directory.
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const { handlers } = await import(pathToFileURL('mock/handlers.js').href)
const { getResponse } = createRequire(resolve('package.json'))('msw')

createServer(async ({ url }, response) => {
  const answer = await getResponse(handlers, new Request(`http://localhost${url}`))
  response.writeHead(answer.status, [...answer.headers].flat()).end(await answer.text())
}).listen(Number(process.argv[2]), '127.0.0.1')
process.on('disconnect', () => process.exit())
