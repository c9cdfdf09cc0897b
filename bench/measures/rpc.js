import { join } from 'node:path'
import { promisify } from 'node:util'
import { credentials, loadPackageDefinition } from '@grpc/grpc-js'
import { loadSync } from '@grpc/proto-loader'
import { acrossStarts, inTurns, median, ROUNDS_PER_START } from '../lib/load.js'
import { withPackage, writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'
import { freePort, Server, using } from '../lib/server.js'

const CALLERS = 10
const ROUND_MS = 1000
const PATIENCE_MS = 60_000

const PROTO = `syntax = "proto3";
package shop.v1;
service Cart { rpc GetCart(Ask) returns (Basket); }
message Ask { string id = 1; }
message Item { string name = 1; int32 count = 2; }
message Basket { string id = 1; int32 total = 2; repeated Item items = 3; }`
const MOCK = `import { defineRpc } from '@mockdock/vite'
export default defineRpc('shop.v1.Cart/GetCart', {
  body: ({ body }) => ({ id: body.id, total: 3, items: [{ name: 'Tea', count: 1 }, { name: 'Cups', count: 2 }] }),
})`

async function connect(server, file) {
  const { Cart } = loadPackageDefinition(loadSync(file)).shop.v1
  const client = new Cart(new URL(server.url).host, credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
    'grpc.initial_reconnect_backoff_ms': 100,
    'grpc.max_reconnect_backoff_ms': 200,
  })
  await promisify(client.waitForReady.bind(client))(Date.now() + PATIENCE_MS)
  return client
}

/** Calls a second, with each answer checked. */
async function rateOf(client) {
  const getCart = promisify(client.GetCart.bind(client))
  const start = performance.now()
  let count = 0
  const caller = async () => {
    while (performance.now() - start < ROUND_MS) {
      const id = `cart-${count++}`
      const cart = await getCart({ id })
      if (cart.id !== id || cart.items[1].name !== 'Cups')
        throw new Error(`${id} got ${JSON.stringify(cart)}`)
    }
  }
  await Promise.all(Array.from({ length: CALLERS }, caller))
  return (count * 1000) / (performance.now() - start)
}

async function measure() {
  const root = withPackage(
    writeProject('rpc', { 'protos/cart.proto': PROTO, 'mock/cart.mock.ts': MOCK }),
    'rpc',
  )
  const file = join(root, 'protos/cart.proto')
  const port = await freePort()
  const servers = [
    new Server(port, root, join(import.meta.dirname, '../lib/grpc-process.js'), [String(port), file]),
    await Server.onVite('mockdock', root, { proto: './protos' }),
  ]
  return using(servers, async () => {
    const clients = await Promise.all(servers.map((server) => connect(server, file)))
    try {
      // Both servers still gain speed after one round.
      await inTurns(clients, rateOf, 2)
      return (await inTurns(clients, rateOf, ROUNDS_PER_START)).map(median)
    } finally {
      for (const client of clients) client.close()
    }
  })
}

export default async function rpc() {
  const {
    rates: [bare, mockdock],
    shares,
  } = await acrossStarts(measure)
  table('Unary gRPC calls a second', ['Mockdock', 'Bare @grpc/grpc-js'], [[round(mockdock), round(bare)]])
  target("Share of the bare server's rate", shares(1, 0), { atLeast: 0.5 })
}
