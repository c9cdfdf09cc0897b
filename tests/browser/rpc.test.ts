import { createRequire } from 'node:module'
import { compileProtos } from '@mockdock/rpc/compile'
import type { Page } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import { rpcFile, shopProtos } from '../conformance/rpc/shop.ts'
import { forEachTarget, useApp } from '../harness/index.ts'
import { useChromium } from './chromium.ts'
import { useSite } from './static/site.ts'

const openPage = useChromium()
const { buildSync } = createRequire(import.meta.resolve('@mockdock/core'))('esbuild')

const project = {
  files: {
    ...shopProtos,
    'mock/cart.mock.ts': rpcFile(`
      defineRpc('shop.v1.Cart/GetCart', {
        body: ({ body }) => ({ id: body.id, total: 3 }),
        headers: ({ headers }) => ({ echo: headers.who }),
        trailers: { cost: '2' },
      }),
      defineRpc('shop.v1.Cart/GetCart', { validator: { body: { id: 'gone' } }, code: 'not_found', message: 'No such cart' }),
      defineRpc('shop.v1.Cart/Watch', { async *body() {
        for (let total = 1; ; total++) { yield { total }; await new Promise((resolve) => setTimeout(resolve, 20)) }
      } }),
      defineRpc('shop.v1.Cart/Watch', { validator: { body: { id: 'cut' } }, body: [{ total: 9 }], code: 'aborted' }),
      { url: '/api/page', type: 'html', body: '<title>shop</title>' },`),
  },
  options: { proto: 'protos', cors: { origin: true } },
}

const nameOf = (file: string) => file.replaceAll('\\', '/').replace(/^.*?protos\//, 'protos/')
const { set } = compileProtos({
  files: ['/protos/shop/v1/cart.proto'],
  includeDirs: ['/protos'],
  readText: (file) => shopProtos[nameOf(file)],
  readBytes: () => undefined,
  nameOf,
})

const client = buildSync({
  bundle: true,
  write: false,
  stdin: {
    resolveDir: import.meta.dirname,
    contents: `import { createFileRegistry, fromBinary } from '@bufbuild/protobuf'
import { base64Decode } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import { createClient } from '@connectrpc/connect'
import * as web from '@connectrpc/connect-web'
const registry = createFileRegistry(fromBinary(FileDescriptorSetSchema, base64Decode('${set.descriptors}')))
globalThis.shop = async (transport, options) => {
  const cart = createClient(registry.getService('shop.v1.Cart'), web[transport](options))
  const seen = { endless: [], cut: [] }
  const { id, total } = await cart.getCart({ id: 'é' }, {
    headers: { who: 'ada' },
    onHeader: (headers) => (seen.echo = headers.get('echo')),
    onTrailer: (trailers) => (seen.cost = trailers.get('cost')),
  })
  seen.refused = await cart.getCart({ id: 'gone' }).catch(({ message }) => message)
  seen.made = (await cart.peek({ id: 'own' })).id
  for await (const { total } of cart.watch({})) if (seen.endless.push(total) === 3) break
  try {
    for await (const { total } of cart.watch({ id: 'cut' })) seen.cut.push(total)
  } catch ({ message }) {
    seen.cut.push(message)
  }
  return { id, total, ...seen }
}`,
  },
}).outputFiles[0].text

function testClients(open: () => Promise<Page>, baseUrl: () => string) {
  test('Connect and gRPC-Web, unary and streamed', async () => {
    const page = await open()
    await page.evaluate(client)
    for (const [transport, useBinaryFormat] of [
      ['createConnectTransport', false],
      ['createConnectTransport', true],
      ['createGrpcWebTransport', true],
    ]) {
      const options = JSON.stringify({ baseUrl: baseUrl(), useBinaryFormat })
      expect(await page.evaluate(`shop('${transport}', ${options})`), `${transport} ${options}`).toEqual({
        id: 'é',
        total: 3,
        echo: 'ada',
        cost: '2',
        refused: '[not_found] No such cart',
        made: 'own',
        endless: [1, 2, 3],
        cut: [9, expect.stringContaining('[aborted]')],
      })
    }
  })
}

forEachTarget('@connectrpc/connect-web in Chromium', (target) => {
  const app = useApp(target, project)
  const open = () => openPage(`http://127.0.0.1:${app.port}/api/page`)
  testClients(open, () => '/')
  describe('from another origin', () => testClients(open, () => `http://localhost:${app.port}`))
})

describe('@connectrpc/connect-web in a page that runs the mocks', () => {
  const site = useSite(project)
  testClients(
    () => openPage(site.url),
    () => '/',
  )
})
