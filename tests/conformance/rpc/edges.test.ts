import { gzipSync } from 'node:zlib'
import { create, fromBinary, fromJson, toBinary, toJson } from '@bufbuild/protobuf'
import { createClient } from '@connectrpc/connect'
import { createConnectTransport, createGrpcWebTransport } from '@connectrpc/connect-web'
import { expect, test } from 'vitest'
import { forEachTarget, forOneDevServer, typed, useApp } from '../../harness/index.ts'
import { compiled, proto3 } from '../../harness/protos.ts'
import { frame, framesIn, grpcCall, grpcClient } from '../../harness/rpc.ts'

const proto = `syntax = "proto3";
package lab;
import "google/protobuf/any.proto";
import "google/protobuf/struct.proto";
import "google/protobuf/timestamp.proto";
service Lab {
  rpc Ask(Note) returns (Note);
  rpc Echo(Note) returns (Note);
  rpc Watch(Note) returns (stream Note);
  rpc Fill(stream Note) returns (Note);
  rpc Chat(stream Note) returns (stream Note);
  rpc GetId(Note) returns (Note);
  rpc GetID(Note) returns (Note);
}
message Note {
  string id = 1; int64 owner_id = 2; google.protobuf.Any extra = 3; google.protobuf.Value value = 4;
  repeated Note rows = 5; google.protobuf.Timestamp at = 6; map<string, uint64> sums = 7; double rate = 8;
}`
const mocks = `import { defineRpc } from '@mockdock/core'
const ask = (id, mock) => defineRpc('lab.Lab/Ask', { validator: { body: { id } }, ...mock })
const when = (id, validator) => defineRpc('lab.Lab/Ask', { validator, body: { id } })
const third = [{ code: 'unavailable' }, { code: 'unavailable' }, { body: { id: 'third' } }]
const invalid = { code: 'invalid_argument', message: 'No', details: [
  { '@type': 'google.rpc.BadRequest', field_violations: [{ field: 'id' }] },
  { '@type': 'type.googleapis.com/lab.Note', ownerId: 7n },
] }
export default [
  ask('flaky', { sequence: third, headers: { from: 'mock' } }),
  ...['Watch', 'Fill', 'Chat'].map((name) => defineRpc('lab.Lab/' + name, { scene: 'flaky', sequence: third })),
  ask('invalid', invalid),
  defineRpc('lab.Lab/Watch', { body: [{ id: 'first' }], ...invalid }),
  ask('long', { code: 'aborted', message: '語😀'.repeat(50000), details: invalid.details }),
  ask('bulky', { code: 'aborted', message: 'Bulky', headers: { etag: 'a' }, trailers: { etag: ['b', 'c'], large: 'a'.repeat(70000) } }),
  ask('bytes', { headers: { 'a-bin': [Uint8Array.of(1), Uint8Array.of(2, 3)] }, trailers: { 'b-bin': [Uint8Array.of(4), 'BQY'] } }),
  ask('sets', { body: { sums: new Map([['a', 1]]), rows: new Set([{ id: 'b' }]) } }),
  defineRpc('old.Old/Get', { body: ({ body }) => ({ name: [body.size, body.kind, body.name].join() }) }),
  ask('text', { body: '{ "ownerId": 9007199254740993 }' }),
  when('typed', { body: { extra: { '@type': 'lab.Note', owner_id: 7, id: '' } } }),
  when('untyped', { body: { extra: { owner_id: 8 } } }),
  when('sealed', { headers: { 'Seal-Bin': Uint8Array.of(251, 255) } }),
  ask('', { body: { id: 'other' } }),
  defineRpc('lab.Lab/Echo', { body: ({ body }) => body }),
  defineRpc('lab.Lab/GetId', { body: { id: 'lower' } }),
  defineRpc('lab.Lab/GetID', { body: { id: 'upper' } }),
]`
const project = {
  files: {
    'protos/lab.proto': proto,
    'protos/old.proto': `package old; service Old { rpc Get(M) returns (M); } enum Kind { A = 1; B = 2; }
      message M { optional int64 size = 1 [default = 10]; optional Kind kind = 2 [default = B]; optional string name = 3; }`,
    'mock/lab.mock.ts': mocks,
    'mock/long.mock.json':
      '{ "rpc": "lab.Lab/Ask", "scene": "long", "validator": { "body": { "ownerId": 9007199254740993 } }, "body": { "id": "exact" } }',
  },
  options: { proto: './protos' },
}
const { registry, message } = compiled({
  'lab.proto': proto,
  'errors.proto': proto3('import "google/rpc/error_details.proto"; import "google/rpc/status.proto";'),
})
const Note = message('lab.Note')
const encoded = (init) => Buffer.from(toBinary(Note, create(Note, init)))
const labOf = (app, options?) => grpcClient(app, 'protos/lab.proto', 'lab.Lab', options)
const webStatus = (reply) => framesIn(reply.bytes).at(-1)!.bytes.toString()
const DETAILS = [{ fieldViolations: [{ field: 'id' }] }, { ownerId: '7' }]
const detailsIn = (list) =>
  list.map(({ type, typeUrl = type, value }) => {
    const desc = message(typeUrl.replace(/.*\//, ''))
    return toJson(desc, fromBinary(desc, value))
  })

forEachTarget('RPC calls at their edges', (target) => {
  const app = useApp(target, project)
  const post = (name, type, body) => app.post(`/lab.Lab/${name}`, typed(`application/${type}`, body))

  test('native gRPC: a retry policy gets past an error before any message, in each kind of call', async () => {
    const retryPolicy = {
      maxAttempts: 3,
      initialBackoff: '0.001s',
      maxBackoff: '0.001s',
      backoffMultiplier: 1,
      retryableStatusCodes: ['UNAVAILABLE'],
    }
    const config = { methodConfig: [{ name: [{ service: 'lab.Lab' }], retryPolicy }] }
    const lab = labOf(app, { 'grpc.service_config': JSON.stringify(config) })
    const note = { id: 'flaky' }
    for (const [name, input] of Object.entries({ Ask: note, Watch: note, Fill: [note], Chat: [note] }))
      expect(await grpcCall(lab, name, input, { headers: { 'x-mock-scene': 'flaky' } })).toMatchObject({
        code: 0,
        messages: [{ id: 'third' }],
      })
  })

  test('native gRPC: details, and a status that fits in 8 KiB', async () => {
    const lab = labOf(app)
    for (const [name, id, code] of [
      ['Ask', 'invalid', 3],
      ['Watch', '', 3],
      ['Ask', 'long', 10],
    ] as const) {
      const ended = await grpcCall(lab, name, { id })
      const packed = ended.trailers['grpc-status-details-bin']
      const status: any = fromBinary(message('google.rpc.Status'), packed)
      expect([ended.code, status.code, status.message]).toEqual([code, code, ended.details])
      expect(detailsIn(status.details)).toEqual(DETAILS)
      expect(ended.details).toMatch(id === 'long' ? /^(?:語😀){100,}語?…$/u : /^No$/)
      expect(encodeURI(ended.details).length + packed.toString('base64').length).toBeLessThan(8000)
    }
    expect(await grpcCall(lab, 'Ask', { id: 'bulky' })).toMatchObject({
      code: 10,
      details: 'Bulky (1 of the details and trailers did not fit in 8 KiB.)',
      trailers: { etag: 'a, b, c' },
    })
  })

  test.for([
    ['Connect', createConnectTransport],
    ['gRPC-Web', createGrpcWebTransport],
  ] as const)('%s: details', async ([, createTransport]) => {
    const fetch: any = async (url, { headers, body }) => {
      const reply = await app.post(new URL(url).pathname, {
        headers: Object.fromEntries(headers),
        body: Buffer.from(body),
      })
      return new Response(reply.bytes as any, { status: reply.status, headers: reply.headers as any })
    }
    const lab: any = createClient(
      registry.getService('lab.Lab')!,
      createTransport({ baseUrl: 'http://localhost', fetch }),
    )
    const stream = lab.watch({})[Symbol.asyncIterator]()
    expect((await stream.next()).value.id).toBe('first')
    for (const error of [
      await lab.ask({ id: 'invalid' }).catch((e) => e),
      await stream.next().catch((e) => e),
    ])
      expect([error.code, error.rawMessage, detailsIn(error.details)]).toEqual([3, 'No', DETAILS])
  })

  test('a long message is cut for gRPC-Web, and whole for Connect', async () => {
    const status = webStatus(await post('Ask', 'grpc-web', frame(encoded({ id: 'long' }))))
    expect(status).toContain('grpc-status: 10\r')
    expect(status.length).toBeLessThan(8192)
    expect((await post('Ask', 'json', '{"id":"long"}')).json.message).toBe('語😀'.repeat(50000))
  })

  test.for(
    Object.entries({
      'an Any of an unknown type': { extra: { typeUrl: 'example.com/far.Away', value: Uint8Array.of(8, 1) } },
      'a damaged Any': { extra: { typeUrl: 'type.googleapis.com/lab.Note', value: Uint8Array.of(10, 9) } },
      'a NaN': { rate: NaN, value: { kind: { case: 'numberValue', value: NaN } } },
      'a time past the year 9999': { at: { seconds: 1_700_000_000_000n } },
    }),
  )('%s is answered, and can be sent back', async ([, odd]) => {
    const extra = { typeUrl: 'type.googleapis.com/lab.Note', value: encoded(odd) }
    const bytes = encoded({ id: 'a', ...odd, rows: [{}, odd, { extra }] })
    expect((await post('Echo', 'proto', bytes)).bytes).toEqual(bytes)
  })

  test('in JSON, an Any may be of a type that no file imports', async () => {
    const rows = [
      { extra: { '@type': 'example.com/far.Away', any: ['thing'] } },
      { extra: { '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '2s' } },
    ]
    expect((await app.post('/lab.Lab/Echo', { json: { rows } })).json).toEqual({ rows })
  })

  test('an unquoted 64-bit number keeps its digits', async () => {
    const text = `{ "id": "\\" 9007199254740993", "owner_id": -9007199254740993, "sums": { "a": 1.8446744073709551615e19 },
      "value": 9007199254740992, "extra": { "@type": "type.googleapis.com/lab.Note", "ownerId": 9007199254740995 } }`
    expect((await post('Echo', 'json', text)).json).toMatchObject({
      id: '" 9007199254740993',
      ownerId: '-9007199254740993',
      sums: { a: '18446744073709551615' },
      value: 9007199254740992,
      extra: { ownerId: '9007199254740995' },
    })
    expect((await post('Ask', 'json', '{"id":"text"}')).json).toEqual({ ownerId: '9007199254740993' })
    const headers = { 'x-mock-scene': 'long' }
    expect((await app.post('/lab.Lab/Ask', { json: { ownerId: '9007199254740993' }, headers })).json.id).toBe(
      'exact',
    )
  })

  test('a validator reaches into an Any, and reads the bytes of metadata', async () => {
    const idFor = async (json, headers = {}) => (await app.post('/lab.Lab/Ask', { json, headers })).json.id
    const holding = (ownerId) => ({ extra: { '@type': 'type.googleapis.com/lab.Note', ownerId } })
    expect([await idFor(holding(7)), await idFor(holding(8)), await idFor(holding(9))]).toEqual([
      'typed',
      'untyped',
      'other',
    ])
    for (const [seal, id] of Object.entries({
      '+/8=': 'sealed',
      '+/8': 'sealed',
      'AQ, +/8': 'sealed',
      '+/8A': 'other',
    }))
      expect(await idFor({}, { 'seal-bin': seal })).toBe(id)
  })

  test('each item of a list under a -bin name is base64', async () => {
    const reply = await post('Ask', 'grpc-web', frame(encoded({ id: 'bytes' })))
    expect(reply.headers['a-bin']).toBe('AQ==, AgM=')
    expect(webStatus(reply)).toContain('b-bin: BA==\r\nb-bin: BQY\r\n')
  })

  test('a field that is left out reads as the default that its file declares', async () => {
    expect((await app.post('/old.Old/Get', { json: {} })).json).toEqual({ name: '10,B,' })
  })

  test('a Map is a map, and a Set a list', async () => {
    expect((await post('Ask', 'json', '{"id":"sets"}')).json).toEqual({
      sums: { a: '1' },
      rows: [{ id: 'b' }],
    })
  })

  test('methods that differ by case each have their own mock', async () => {
    expect([
      (await post('GetId', 'json', '{}')).json.id,
      (await post('GetID', 'json', '{}')).json.id,
    ]).toEqual(['lower', 'upper'])
  })

  test('gzip is read, and another compression is refused with the choices', async () => {
    const send = (coding) =>
      app.post('/lab.Lab/Echo', {
        headers: { 'content-type': 'application/grpc-web', 'grpc-encoding': coding },
        body: frame(gzipSync(encoded({ id: 'a' })), 1),
      })
    expect(framesIn((await send('gzip')).bytes)[0]!.bytes).toEqual(encoded({ id: 'a' }))
    const refused = await send('snappy')
    expect(webStatus(refused)).toContain('grpc-status: 12\r')
    expect(refused.headers['grpc-accept-encoding']).toBe('identity,gzip,deflate')
    expect(webStatus(await send('identity'))).toContain('grpc-status: 13\r')
  })

  test('a message that would unpack to far more than its bytes is resource_exhausted', async () => {
    const rows = Buffer.alloc(1e6, Buffer.of(42, 0))
    let deep = {}
    for (let level = 0; level < 150; level++) deep = { extra: { typeUrl: '/lab.Note', value: encoded(deep) } }
    for (const [type, body] of [
      ['proto', rows],
      ['proto', encoded({ extra: { typeUrl: '/lab.Note', value: rows } })],
      ['proto', encoded(deep)],
      ['json', `{"rows":[${'{},'.repeat(200_000)}{}]}`],
      ['json', `{"value":[${'0,'.repeat(600_000)}0]}`],
      ['json', `{"value":${'['.repeat(5000)}${']'.repeat(5000)}}`],
    ] as const)
      expect((await post('Echo', type, body)).json.code).toBe('resource_exhausted')
    const many = toBinary(Note, fromJson(Note, { rows: Array.from({ length: 5000 }, () => ({ id: 'a' })) }))
    expect((await post('Echo', 'proto', Buffer.from(many))).bytes.length).toBe(many.length)
  })
})

forOneDevServer('a faulty RPC mock', (target) => {
  const app = useApp(target, project)

  test.for([
    [{ code: 3, details: [{ field: 'id' }] }, 'a detail that names no type'],
    [{ code: 3, details: { '@type': 'BadRequest' } }, 'Did you mean "google.rpc.BadRequest"?'],
    [
      { code: 3, details: { '@type': 'google.rpc.RetryInfo', retryDelai: '1s' } },
      'Did you mean "retryDelay"?',
    ],
    [{ details: { '@type': 'google.rpc.Help' } }, 'details but no code'],
    [{ trailers: { 'a-bin': 'no base64!' } }, '"a-bin" takes bytes or base64'],
  ] as const)('%j is spoken of', async ([fields, words]) => {
    app.write({ 'mock/faulty.mock.json': JSON.stringify({ rpc: 'lab.Lab/Fill', ...fields }) })
    await app.log.waitFor(words)
  })
})
