import { compileProtos } from '@mockdock/rpc/compile'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forEachTarget, forOneDevServer, forSourceAndBuilt, startApp, useApp } from '../../harness/index.ts'
import { basketProto, call, cartProto, pingProto, rpcFile, shopProtos } from './shop.ts'

const GET_CART = '/shop.v1.Cart/GetCart'
const PEEK = '/shop.v1.Cart/Peek'
const three = rpcFile(`defineRpc('shop.v1.Cart/GetCart', { body: { total: 3 } }),`)

forEachTarget('the proto option', (target) => {
  const app = useApp(target, {
    files: {
      'api/cart.proto': `\ufeff${cartProto().replaceAll('\n', '\r\n')}`,
      'api/ping.proto': Buffer.from(`\ufeff${pingProto('one')}`, 'utf16le'),
      'api/unnamed.proto': pingProto('two'),
      'vendor/shop/v1/basket.proto': basketProto(),
      'mock/cart.mock.ts': rpcFile(
        `defineRpc('shop.v1.Cart/GetCart', { body: { total: 3 } }), { url: '/a', body: 1 }`,
      ),
      'mock/data.mock.yaml': `- rpc: shop.v1.Cart/GetCart
  validator: { body: { id: long } }
  body: { owner_id: 9007199254740993 }
- rpc: shop.v1.Cart/GetCart
  validator: { body: { id: gone } }
  code: not_found
`,
    },
    options: {
      proto: { files: ['api/cart.proto', './api/ping.proto'], includeDirs: 'vendor', prefix: 'rpc/' },
      prefix: '/api',
      baseUrl: '/api',
    },
  })

  test('answers under its own prefix and bare, whatever prefix and baseUrl say', async () => {
    expect((await call(app, GET_CART)).json).toEqual({ total: 3 })
    expect((await call(app, `/rpc${GET_CART}`)).json).toEqual({ total: 3 })
    expect((await call(app, `/api${GET_CART}`)).status).toBe(404)
    expect((await app.get('/api/a')).json).toBe(1)
  })

  test('serves the files that it names, however they were saved', async () => {
    expect((await call(app, '/one.Ping/Go')).json).toEqual({ name: expect.any(String) })
    expect((await call(app, '/two.Ping/Go')).status).toBe(404)
  })

  test("takes a data file's mocks, with all their digits", async () => {
    expect((await call(app, GET_CART, { id: 'long' })).json).toEqual({ ownerId: '9007199254740993' })
    expect((await call(app, GET_CART, { id: 'gone' })).json.code).toBe('not_found')
  })
})

forSourceAndBuilt('RPC mocks', (target) => {
  test('load under a dialect', async () => {
    const files = { ...shopProtos, 'mock/cart.ts': three }
    const app = await startApp(target, { files, options: { proto: 'protos', dialect: 'umi' } })
    expect((await call(app, GET_CART)).json).toEqual({ total: 3 })
  })
})

forSourceAndBuilt('RPC mocks in sandboxes', (target) => {
  test('have variables of their own', async () => {
    const counter = rpcFile(
      `defineRpc('shop.v1.Cart/GetCart', { body: () => ({ total: ++calls }) })`,
      'let calls = 0',
    )
    const files = { ...shopProtos, 'mock/cart.mock.ts': counter }
    const app = await startApp(target, { files, options: { proto: 'protos', sandboxes: true } })
    const totals: number[] = []
    for (const id of ['a', 'a', 'b'])
      totals.push((await call(app, GET_CART, {}, { 'X-Mock-Sandbox': id })).json.total)
    expect(totals).toEqual([1, 2, 1])
    expect((await call(app, PEEK, {}, { 'X-Mock-Sandbox': 'a' })).status).toBe(200)
  })
})

forOneDevServer('an added RPC mock', (target) => {
  const app = useApp(target, {
    files: { ...shopProtos, 'mock/cart.mock.ts': three },
    options: { proto: 'protos' },
  })
  const control = new Control(app)
  const rpc = 'shop.v1.Cart/GetCart'

  test('goes before those of files, until a reset', async () => {
    await control.json('POST', 'mocks', { rpc, sequence: [{ code: 'unavailable' }, { body: { total: 4 } }] })
    expect((await call(app, GET_CART)).json.code).toBe('unavailable')
    expect((await call(app, GET_CART)).json).toEqual({ total: 4 })
    await control.json('POST', 'reset')
    expect((await call(app, GET_CART)).json).toEqual({ total: 3 })
  })

  test.for([
    [{ rpc: `${rpc}s` }, `Did you mean "${rpc}"?`],
    [{ rpc, body: { totl: 1 } }, 'The mock has a body that does not fit'],
    [{ rpc, template: '{{ 1 }}' }, 'only a mock file may use'],
    [{ rpc, sequence: [{ template: '{{ 1 }}' }] }, 'only a mock file may use'],
  ] as const)('is refused as %j', async ([mock, words]) => {
    const { status, json } = await control.call('POST', 'mocks', mock)
    expect([status, json.error]).toEqual([400, expect.stringContaining(words)])
  })
})

forOneDevServer('proto files', (target) => {
  const app = useApp(target, {
    files: { ...shopProtos, 'mock/cart.mock.ts': three },
    options: { proto: 'protos', sandboxes: true },
  })
  const control = new Control(app)
  const statusOf = (path) => expect.poll(async () => (await call(app, path)).status)
  const problems = () =>
    expect.poll(async () => (await control.get('problems')).map(({ message }) => message))

  test('give each method its place', async () => {
    const { id } = await control.mock(PEEK)
    expect((await control.get(`mocks/${id}`)).place).toBe('protos/shop/v1/cart.proto:7')
  })

  test('are followed as they come, change and go', async () => {
    app.write({ 'protos/new/deep/ping.proto': pingProto('one') })
    await statusOf('/one.Ping/Go').toBe(200)
    app.write({ 'protos/new/deep/ping.proto': pingProto('two') })
    await statusOf('/two.Ping/Go').toBe(200)
    await statusOf('/one.Ping/Go').toBe(404)
    app.write({ 'protos/new/more.proto': pingProto('three') })
    await statusOf('/three.Ping/Go').toBe(200)
    app.remove('protos/new/more.proto')
    await statusOf('/three.Ping/Go').toBe(404)
    app.remove('protos/new')
    await statusOf('/two.Ping/Go').toBe(404)
  })

  test('have the mocks checked again after an edit, in a sandbox too', async () => {
    const inSandbox = async () => (await call(app, GET_CART, {}, { 'X-Mock-Sandbox': 'a' })).json
    expect(await inSandbox()).toEqual({ total: 3 })
    app.write({ 'protos/shop/v1/basket.proto': basketProto('totals') })
    await app.log.waitFor('mock/cart.mock.ts:4 has', 'Did you mean "totals"?')
    await problems().toHaveLength(1)
    expect((await inSandbox()).code).toBe('internal')
    await app.log.waitFor('failed at mock/cart.mock.ts')
    app.write(shopProtos)
    await problems().toEqual([])
    expect(await inSandbox()).toEqual({ total: 3 })
  })

  test('keep their last good version through a bad edit', async () => {
    app.write({ 'protos/shop/v1/cart.proto': cartProto('\n  rpc Broken(') })
    await app.log.waitFor(/protos\/shop\/v1\/cart\.proto:\d/, 'last good version is still served')
    await problems().toHaveLength(1)
    expect((await call(app, GET_CART)).json).toEqual({ total: 3 })
    app.write(shopProtos)
    await problems().toEqual([])
  })

  test('find an import that comes later, and serve the other services meanwhile', async () => {
    const late =
      'syntax = "proto3";\npackage late;\nimport "lib/x.proto";\nservice Ping { rpc Go(X) returns (X); }'
    app.write({ 'protos/late.proto': late })
    await app.log.waitFor(/protos\/late\.proto:[34]/, 'lib/x.proto')
    expect((await call(app, GET_CART)).json).toEqual({ total: 3 })
    app.write({ 'lib/x.proto': 'syntax = "proto3"; message X {}' })
    await problems().toEqual([])
    await statusOf('/late.Ping/Go').toBe(200)
  })
})

forOneDevServer('a proto folder that does not exist', (target) => {
  test('is an error until it does', async () => {
    const app = await startApp(target, {
      options: { proto: 'api/protos' },
      tolerate: [/holds no \.proto file/],
    })
    await app.log.waitFor('The proto option names api/protos, which does not exist')
    app.write({ 'api/protos/ping.proto': pingProto('one') })
    await expect.poll(async () => (await call(app, '/one.Ping/Go')).status).toBe(200)
  })
})

forOneDevServer('a descriptor set', (target) => {
  const setOf = (name: string) => {
    const read = { readText: () => pingProto(name), readBytes: () => undefined, nameOf: String }
    const { set } = compileProtos({ files: ['/ping.proto'], includeDirs: [], ...read })
    return { 'api.binpb': Buffer.from(set.descriptors, 'base64') }
  }

  test('is served and followed', async () => {
    const app = await startApp(target, { files: setOf('one'), options: { proto: 'api.binpb' } })
    expect((await call(app, '/one.Ping/Go')).status).toBe(200)
    app.write(setOf('two'))
    await expect.poll(async () => (await call(app, '/two.Ping/Go')).status).toBe(200)
  })
})
