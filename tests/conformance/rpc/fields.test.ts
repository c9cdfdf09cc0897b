import { expect, test } from 'vitest'
import { forOneDevServer, useApp } from '../../harness/index.ts'
import { grpcCall, grpcClient } from '../../harness/rpc.ts'

const proto = `syntax = "proto3";
package demo;
import "google/protobuf/field_mask.proto";
service Forms { rpc Show(Form) returns (Form); rpc Rename(Form) returns (Form); }
message Form {
  string first_name = 1; float rate = 2; repeated float rates = 3; google.protobuf.FieldMask mask = 4; repeated Form parts = 5;
}`

const mocks = `import { defineRpc } from '@mockdock/core'
const renamed = (form) => ({ ...form, first_name: 'new' })
export default [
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
