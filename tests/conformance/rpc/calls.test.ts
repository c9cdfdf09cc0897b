import { once } from 'node:events'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forEachTarget, forOneDevServer, typed, useApp } from '../../harness/index.ts'
import { frame, framesIn, grpcCall, grpcClient } from '../../harness/rpc.ts'

const proto = `syntax = "proto3";
package shop.v1;
import "google/protobuf/timestamp.proto";
service Cart {
  rpc GetCart(Ask) returns (Basket) { option idempotency_level = NO_SIDE_EFFECTS; }
  rpc Watch(Ask) returns (stream Basket);
  rpc Fill(stream Ask) returns (Basket);
  rpc Chat(stream Ask) returns (stream Basket);
}
enum Size { SIZE_UNSPECIFIED = 0; SIZE_LARGE = 1; }
message Ask { string id = 1; int64 owner_id = 2; Size size = 3; repeated string tags = 4; }
message Basket { string id = 1; int32 total = 2; int64 owner_id = 3; google.protobuf.Timestamp made_at = 4; bytes seal = 5; }
`
const mocks = `import { defineMockData, defineRpc } from '@mockdock/core'
const ended = defineMockData('ended', [])
const calls = defineMockData('calls', 0)
const get = (id, mock) => defineRpc('shop.v1.Cart/GetCart', { validator: { body: { id } }, ...mock })
const watch = (id, mock) => defineRpc('shop.v1.Cart/Watch', { validator: { body: { id } }, ...mock })
export default [
  defineRpc('shop.v1.Cart/GetCart', { body: ({ body }) => ({ id: body.id, total: 3 }) }),
  defineRpc('shop.v1.Cart/GetCart', { scene: 'empty', body: { id: 'none' } }),
  defineRpc('shop.v1.Cart/GetCart', { validator: { body: { owner_id: 7, size: 1 } }, body: { id: 'large' } }),
  get('gone', { code: 'not_found', message: ({ body }) => body.id + ' is 100% weg, é', trailers: { why: 'sold' } }),
  get('meta', { headers: ({ headers }) => ({ echo: headers.who }), trailers: { 'seal-bin': new Uint8Array([1, 2]) } }),
  get('types', { body: ({ body }) => ({ owner_id: BigInt(body.owner_id) + 1n, total: body.tags.length, madeAt: new Date(5000), seal: new Uint8Array([255]) }) }),
  get('steps', { sequence: [{ code: 14 }, { template: { id: '{{ body.id }} again' } }] }),
  get('count', { body: () => ({ total: ++calls.value }) }),
  get('slow', { delay: 60000 }),
  get('typo', { body: () => ({ totl: 1 }) }),
  get('kind', { body: () => ({ total: 'many' }) }),
  get('thrown', { body() { throw Object.assign(new Error('Not yours'), { code: 'PERMISSION_DENIED' }) } }),
  defineRpc('shop.v1.Cart/Watch', { async *body() { yield { total: 1 }; yield { total: 2 } } }),
  watch('cut', { body: [{ total: 1 }], code: 'aborted' }),
  watch(/^endless/, { async *body({ body }) {
    try { for (;;) { yield { total: 1 }; await new Promise((resolve) => setTimeout(resolve, 10)) } }
    finally { ended.value.push(body.id) }
  } }),
  defineRpc('shop.v1.Cart/Fill', { async body({ messages }) {
    let total = 0
    for await (const { tags } of messages) total += tags.length
    return { total }
  } }),
  defineRpc('shop.v1.Cart/Chat', { async *body({ messages }) {
    try { for await (const { id } of messages) yield { id } }
    finally { ended.value.push('chat') }
  } }),
  { url: '/api/ended', body: () => ended.value },
]`
const project = {
  files: { 'protos/cart.proto': proto, 'mock/cart.mock.ts': mocks },
  options: { proto: './protos', bodyParserOptions: { limit: '64kb' } },
}
const GET_CART = '/shop.v1.Cart/GetCart'
const ask = (id) => Buffer.concat([Buffer.of(10, id.length), Buffer.from(id)])
const basket = (id) => Buffer.concat([ask(id), Buffer.of(16, 3)])
const cartOf = (app, options?) => grpcClient(app, 'protos/cart.proto', 'shop.v1.Cart', options)
const webStatus = (reply) => decodeURIComponent(framesIn(reply.bytes).at(-1)!.bytes.toString())

forEachTarget('RPC calls', (target) => {
  const app = useApp(target, project)
  const ended = () => expect.poll(async () => (await app.get('/api/ended')).json)

  test('native gRPC: all four kinds of call', async () => {
    const cart = cartOf(app)
    expect(await grpcCall(cart, 'GetCart', { id: 'a' })).toMatchObject({
      code: 0,
      messages: [{ id: 'a', total: 3 }],
    })
    expect((await grpcCall(cart, 'Watch')).messages).toEqual([{ total: 1 }, { total: 2 }])
    expect((await grpcCall(cart, 'Fill', [{ tags: ['a', 'b'] }, {}, { tags: ['c'] }])).messages).toEqual([
      { total: 3 },
    ])
    const chat = cart.Chat()
    await once(chat, 'metadata')
    for (const id of ['one', 'two']) {
      chat.write({ id })
      expect(await once(chat, 'data')).toEqual([{ id }])
    }
    chat.end()
    expect((await once(chat, 'status'))[0].code).toBe(0)
  })

  test('native gRPC: status, metadata and compression', async () => {
    const cart = cartOf(app, { 'grpc.default_compression_algorithm': 2 })
    expect(await grpcCall(cart, 'GetCart', { id: 'gone' })).toMatchObject({
      code: 5,
      details: 'gone is 100% weg, é',
      trailers: { why: 'sold' },
    })
    expect(await grpcCall(cart, 'GetCart', { id: 'meta' }, { headers: { who: 'ada' } })).toMatchObject({
      messages: [{}],
      headers: { echo: 'ada' },
      trailers: { 'seal-bin': Buffer.of(1, 2) },
    })
    expect(await grpcCall(cart, 'Watch', { id: 'cut' })).toMatchObject({ code: 10, messages: [{ total: 1 }] })
  })

  test('native gRPC: a cancelled stream ends its generator', async () => {
    const cart = cartOf(app)
    const watch = cart.Watch({ id: 'endless native' }).on('error', () => {})
    await once(watch, 'data')
    watch.cancel()
    await ended().toContain('endless native')
  })

  test('native gRPC: a message over the limit is resource_exhausted, alone or in a stream', async () => {
    const cart = cartOf(app)
    const large = { id: 'x'.repeat(300_000) }
    const refused = { code: 8, details: expect.stringContaining('bodyParserOptions.limit') }
    expect(await grpcCall(cart, 'GetCart', large)).toMatchObject(refused)
    expect(await grpcCall(cart, 'Fill', [{}, large])).toMatchObject(refused)
    const many = Array.from({ length: 10 }, () => ({ tags: ['x'.repeat(30_000)] }))
    expect((await grpcCall(cart, 'Fill', many)).messages).toEqual([{ total: 10 }])
  })

  test('Connect, in JSON and binary, by POST and GET', async () => {
    expect((await app.post(GET_CART, { json: { id: 'a' } })).json).toEqual({ id: 'a', total: 3 })
    expect((await app.post(GET_CART, typed('application/proto', ask('a')))).bytes).toEqual(basket('a'))
    expect(
      (await app.get(`${GET_CART}?connect=v1&encoding=json&message=%7B%22id%22:%22b%22%7D`)).json.id,
    ).toBe('b')
    const message = ask('~~~').toString('base64url')
    expect((await app.get(`${GET_CART}?encoding=proto&base64=1&message=${message}`)).bytes).toEqual(
      basket('~~~'),
    )
    const gone = await app.post(GET_CART, { json: { id: 'gone' } })
    expect([gone.status, gone.json.code, gone.headers['trailer-why']]).toEqual([404, 'not_found', 'sold'])
    const stream = await app.post(
      '/shop.v1.Cart/Watch',
      typed('application/connect+json', frame('{"id":"cut"}')),
    )
    expect(framesIn(stream.bytes).map(({ flags, bytes }) => [flags, JSON.parse(bytes.toString())])).toEqual([
      [0, { total: 1 }],
      [2, { error: { code: 'aborted' } }],
    ])
  })

  test('gRPC-Web, in binary and text', async () => {
    const wanted = [frame(basket('a')), frame('grpc-status: 0\r\n', 128)]
    const binary = await app.post(GET_CART, typed('application/grpc-web+proto', frame(ask('a'))))
    expect(binary.bytes).toEqual(Buffer.concat(wanted))
    const text = await app.post(
      GET_CART,
      typed('application/grpc-web-text', frame(ask('a')).toString('base64')),
    )
    expect(text.headers['content-type']).toBe('application/grpc-web-text+proto')
    expect(text.text).toBe(wanted.map((bytes) => bytes.toString('base64')).join(''))
  })

  test('a deadline ends a delay and a generator', async () => {
    const slow = await app.post(GET_CART, { json: { id: 'slow' }, headers: { 'connect-timeout-ms': '30' } })
    expect([slow.status, slow.json.code]).toEqual([504, 'deadline_exceeded'])
    const headers = { 'content-type': 'application/grpc-web', 'grpc-timeout': '500m' }
    const endless = await app.post('/shop.v1.Cart/Watch', { headers, body: frame(ask('endless timed')) })
    expect(webStatus(endless)).toContain('grpc-status: 4')
    await ended().toContain('endless timed')
  })
})

forOneDevServer('an RPC mock', (target) => {
  const app = useApp(target, project)
  const control = new Control(app)
  const get = (json, headers?) => app.post(GET_CART, { json, headers })

  test('takes either spelling of a field, and what JavaScript has for dates, bytes and long numbers', async () => {
    expect((await get({ ownerId: '7', size: 'SIZE_LARGE' })).json).toEqual({ id: 'large' })
    expect((await get({ id: 'types', owner_id: '9007199254740993' })).json).toEqual({
      ownerId: '9007199254740994',
      madeAt: '1970-01-01T00:00:05Z',
      seal: '/w==',
    })
  })

  test('has scenes, sequences, templates and sandboxes', async () => {
    expect((await get({}, { 'x-mock-scene': 'empty' })).json).toEqual({ id: 'none' })
    expect((await get({ id: 'steps' })).json).toEqual({ code: 'unavailable' })
    expect((await get({ id: 'steps' })).json).toEqual({ id: 'steps again' })
    const cart = cartOf(app)
    const totals: number[] = []
    for (const id of ['a', 'a', 'b'])
      totals.push(
        (await grpcCall(cart, 'GetCart', { id: 'count' }, { headers: { 'x-mock-sandbox': id } })).messages[0]
          .total,
      )
    expect(totals).toEqual([1, 2, 1])
  })

  test('is listed as JSON with its status, and can be overridden', async () => {
    const cart = cartOf(app)
    await grpcCall(cart, 'Watch', { id: 'a' })
    const watched = await control.last()
    expect(watched).toMatchObject({ body: { id: 'a' }, rpcStatus: { code: 0, name: 'ok' } })
    expect(JSON.parse(watched.responseBody.text)).toEqual([{ total: 1 }, { total: 2 }])
    const { messages } = await control.get(`requests/${watched.id}/messages`)
    expect(messages.map(({ from, text }) => `${from} ${text}`)).toEqual([
      'client {"id":"a"}',
      'server {"total":1}',
      'server {"total":2}',
    ])
    await grpcCall(cart, 'GetCart', { id: 'gone' })
    const { rpcStatus, mockId } = await control.last()
    expect(rpcStatus).toMatchObject({ code: 5, name: 'not_found' })
    await control.json('PUT', `mocks/${mockId}/override`, { body: { total: 9 } })
    expect(await grpcCall(cart, 'GetCart', { id: 'gone' })).toMatchObject({
      code: 0,
      messages: [{ total: 9 }],
    })
    await control.json('PUT', `mocks/${mockId}/override`, { status: 503 })
    expect((await grpcCall(cart, 'GetCart', { id: 'gone' })).code).toBe(14)
  })

  test.each([
    ['typo', '"totl" is no field of shop.v1.Basket. Did you mean "total"?'],
    ['kind', 'field shop.v1.Basket.total'],
  ])('whose body does not fit (%s) is internal, with its file and field', async (id, words) => {
    const { json } = await get({ id })
    expect(json).toEqual({ code: 'internal', message: expect.stringContaining(words) })
    expect(json.message).toContain('mock/cart.mock.ts')
    await app.log.waitFor(/cart\.mock\.ts:\d+/, words)
  })

  test('may throw a status', async () => {
    expect((await get({ id: 'thrown' })).json).toEqual({ code: 'permission_denied', message: 'Not yours' })
  })

  test('that waits for a message ends when its client cancels', async () => {
    const chat = cartOf(app)
      .Chat()
      .on('error', () => {})
    await once(chat, 'metadata')
    chat.cancel()
    await expect.poll(async () => (await app.get('/api/ended')).json).toContain('chat')
  })

  test.each([
    ['a short frame', frame(ask('abc')).subarray(0, 7), 13, 'promises 5 bytes, and has 2'],
    ['half a head', Buffer.of(0, 0), 13, 'inside the head'],
    ['unknown flags', frame(ask('a'), 7), 13, 'the byte 7'],
    ['bytes that are no message', frame(Buffer.of(10, 99, 1)), 13, 'is no shop.v1.Ask'],
    [
      'a field of another type',
      frame(Buffer.of(8, 1, 8, 1)),
      13,
      'field 1 of shop.v1.Ask is written as another type',
    ],
    ['two messages', Buffer.concat([frame(''), frame('')]), 12, 'takes one message, and got 2'],
    ['a frame that promises 4 GB', Buffer.of(0, 255, 255, 255, 255), 8, 'over the limit'],
    ['a message that unpacks past the limit', frame(gzipSync(Buffer.alloc(1e6)), 1), 8, 'over the limit'],
    ['damaged compression', frame('nonsense', 1), 13, 'is not gzip'],
  ])('refuses %s', async (_name, body, code, words) => {
    const headers = { 'content-type': 'application/grpc-web', 'grpc-encoding': 'gzip' }
    const status = webStatus(await app.post(GET_CART, { headers, body }))
    expect(status).toContain(`grpc-status: ${code}\r`)
    expect(status).toContain(words)
  })

  test('reads a stream however it is cut into chunks', async () => {
    const text = ['', 'a', 'bc']
      .map((tag) => frame(Buffer.concat([Buffer.of(34, tag.length), Buffer.from(tag)])).toString('base64'))
      .join('')
    const reply = await app.post(
      '/shop.v1.Cart/Fill',
      typed('application/grpc-web-text', text.match(/.{1,3}/g)!),
    )
    expect(reply.text.startsWith(frame(Buffer.of(16, 3)).toString('base64'))).toBe(true)
  })

  test('says what it takes to a request that is no call', async () => {
    const reply = await app.post(GET_CART, typed('text/plain', 'hello'))
    expect([reply.status, reply.json.message]).toEqual([415, expect.stringContaining('application/json')])
    expect((await app.post('/shop.v1.Cart/Watch', { json: {} })).json.message).toContain(
      'application/connect+json',
    )
  })
})
