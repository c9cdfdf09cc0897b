import { expect, test } from 'vitest'
import { forOneDevServer, useApp } from '../../harness/index.ts'
import { grpcCall, grpcClient } from '../../harness/rpc.ts'

const proto = `syntax = "proto3";
package demo;
import "google/protobuf/field_mask.proto";
import "google/protobuf/duration.proto";
import "google/protobuf/timestamp.proto";
service Trips { rpc Find(Trip) returns (Form); rpc Make(Form) returns (Trip); }
enum Kind { SEA = 0; AIR = 1; }
message Trip {
  google.protobuf.Timestamp at = 1; google.protobuf.Duration took = 2; bytes seal = 3; google.protobuf.FieldMask mask = 4;
  Kind kind = 5; repeated Trip legs = 6;
}
service Forms { rpc Show(Form) returns (Form); rpc Rename(Form) returns (Form); }
message Form {
  string first_name = 1; float rate = 2; repeated float rates = 3; google.protobuf.FieldMask mask = 4; repeated Form parts = 5;
}`

const CONDITIONS = [
  [`{ at: '2024-01-01T01:00:00.000+01:00' }`, { at: '2024-01-01T00:00:00Z' }],
  ['{ at: new Date(1000) }', { at: '1970-01-01T00:00:01Z' }],
  [`{ took: '1.5s' }`, { took: '1.5s' }],
  [`{ seal: Buffer.from('a') }`, { seal: 'YQ==' }],
  [`{ mask: 'user_name' }`, { mask: 'userName' }],
] as const
const MISFITS = [
  [`{ legs: [{}, { kind: 'LAND' }] }`, 'The field legs.kind takes SEA, AIR.'],
  ['{ at: { seconds: 1 } }', 'The field at takes a Date'],
  ['Response.json({})', 'a Response or a Blob is no message'],
]

const mocks = `import { defineRpc } from '@mockdock/core'
const renamed = (form) => ({ ...form, first_name: 'new' })
export default [
  ${CONDITIONS.map(([body], index) => `defineRpc('demo.Trips/Find', { validator: { body: ${body} }, body: { firstName: '${index}' } }),`).join('\n')}
  defineRpc('demo.Trips/Make', { body: ({ body }) => [${MISFITS.map(([body]) => body).join()}][body.rate] }),
  defineRpc('demo.Forms/Show', { validator: { body: { rate: 0.3 } }, body: { firstName: 'matched' } }),
  defineRpc('demo.Forms/Show', { body: ({ body }) => ({ firstName: JSON.stringify(body) }) }),
  defineRpc('demo.Forms/Rename', { body: ({ body }) => ({ ...renamed(body), parts: body.parts.map(renamed) }) }),
]`

forOneDevServer("the fields of a native client's message", (target) => {
  const app = useApp(target, {
    files: { 'protos/forms.proto': proto, 'mock/forms.mock.ts': mocks },
    options: { proto: './protos' },
  })
  const call = async (method, message) =>
    (await grpcCall(grpcClient(app, 'protos/forms.proto', 'demo.Forms'), method, message)).messages[0]

  test('a float is the number that was sent', async () => {
    expect((await call('Show', { rate: 0.3 })).firstName).toBe('matched')
    expect((await call('Show', { rate: 0.1, rates: [1.1, 2] })).firstName).toBe(
      '{"rate":0.1,"rates":[1.1,2]}',
    )
  })

  test('a validator takes any spelling of a time, of bytes and of a mask', async () => {
    for (const [index, [, json]] of CONDITIONS.entries())
      expect((await app.post('/demo.Trips/Find', { json })).json).toEqual({ firstName: String(index) })
  })

  test('a validator that no request could match gets a warning', async () => {
    app.write({
      'mock/typo.mock.json': JSON.stringify({
        rpc: 'demo.Trips/Find',
        validator: { body: { kind: 'LAND', at: 'noon' } },
      }),
    })
    await app.log.waitFor('"LAND" for kind, which takes SEA, AIR')
    await app.log.waitFor('"noon", which no google.protobuf.Timestamp can be')
  })

  test.for([...MISFITS.entries()])(
    'an answer that does not fit says where: %j',
    async ([rate, [, words]]) => {
      expect((await app.post('/demo.Trips/Make', { json: { rate } })).json.message).toContain(words)
      await app.log.waitFor(words!)
    },
  )

  test('a mask may have any path', async () => {
    const parts = [{ mask: { paths: ['line_1', 'displayName', 'home.post_code'] } }]
    expect((await call('Show', { parts })).firstName).toBe(
      '{"parts":[{"mask":"line1,displayName,home.postCode"}]}',
    )
  })

  test('the later of two spellings wins', async () => {
    expect(await call('Rename', { firstName: 'old', parts: [{ firstName: 'old' }] })).toMatchObject({
      firstName: 'new',
      parts: [{ firstName: 'new' }],
    })
  })
})
