// A bare @grpc/grpc-js server, which answers as the benchmark's mock does.
import { loadPackageDefinition, Server, ServerCredentials } from '@grpc/grpc-js'
import { loadSync } from '@grpc/proto-loader'

const [port, file] = process.argv.slice(2)
const server = new Server()
server.addService(loadPackageDefinition(loadSync(file)).shop.v1.Cart.service, {
  GetCart: ({ request }, answer) =>
    answer(null, {
      id: request.id,
      total: 3,
      items: [
        { name: 'Tea', count: 1 },
        { name: 'Cups', count: 2 },
      ],
    }),
})
server.bindAsync(`127.0.0.1:${port}`, ServerCredentials.createInsecure(), (error) => {
  if (error) throw error
})
process.on('disconnect', () => process.exit())
