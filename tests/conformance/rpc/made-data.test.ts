import { once } from 'node:events'
import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'
import { grpcCall, grpcClient } from '../../harness/rpc.ts'

const proto = `syntax = "proto3";
package shop.v1;
import "google/protobuf/timestamp.proto";
import "knot.proto";
service Books {
  rpc FindBook(Ask) returns (Book);
  rpc ListBooks(ListAsk) returns (Page);
  rpc Watch(Ask) returns (stream Book);
  rpc Upload(stream Ask) returns (Book);
  rpc Chat(stream Ask) returns (stream Book);
  rpc Tangle(Ask) returns (Knot);
}
enum State { STATE_UNSPECIFIED = 0; STATE_DRAFT = 1; STATE_ACTIVE = 2; }
message Ask { string id = 1; }
message Book { string id = 1; string title = 2; State state = 3; google.protobuf.Timestamp create_time = 4; }
message ListAsk { int32 page_size = 1; string page_token = 2; }
message Page { repeated Book books = 1; string next_page_token = 2; }
`
const knot = 'syntax = "proto2"; package shop.v1; message Knot { required Knot again = 1; }'

forSourceAndBuilt('RPC methods with no mock', (target) => {
  const app = useApp(target, {
    files: { 'protos/books.proto': proto, 'protos/knot.proto': knot },
    options: { proto: './protos' },
  })
  const connect = (method, json) => app.post(`/shop.v1.Books/${method}`, { json })
  const books = () => grpcClient(app, 'protos/books.proto', 'shop.v1.Books')

  test('the answer is plausible, echoes the request, and is the same each time', async () => {
    const book = { id: 'b7', title: 'North Star', state: 'STATE_ACTIVE', createTime: '2025-03-14T09:30:00Z' }
    for (const _ of [1, 2]) expect((await connect('FindBook', { id: 'b7' })).json).toEqual(book)
  })

  test('a message that cannot be made asks for a mock', async () => {
    expect((await connect('Tangle', {})).json).toEqual({
      code: 'unimplemented',
      message: expect.stringContaining('No data can be made for shop.v1.Knot'),
    })
  })

  test('native gRPC: a client that follows the pages comes to an end', async () => {
    const client = books()
    const sizes: number[] = []
    let pageToken
    do {
      const [page] = (await grpcCall(client, 'ListBooks', { pageSize: 20, pageToken })).messages
      sizes.push(page.books.length)
      pageToken = page.nextPageToken
    } while (pageToken)
    expect(sizes).toEqual([20, 20, 2])
  })

  test('native gRPC: a server stream sends three messages, and a client stream gets one', async () => {
    const client = books()
    expect(await grpcCall(client, 'Watch', { id: 'b7' })).toMatchObject({
      code: 0,
      messages: ['North Star', 'Blue River', 'Old Oak'].map((title) => ({ id: 'b7', title })),
    })
    expect(await grpcCall(client, 'Upload', [{ id: 'a' }, {}])).toMatchObject({
      code: 0,
      messages: [{ id: 'a' }],
    })
    expect(await grpcCall(client, 'Upload', [])).toMatchObject({
      code: 0,
      messages: [{ title: 'North Star' }],
    })
  })

  test('native gRPC: a two-way stream answers each message as it arrives', async () => {
    const chat = books().Chat()
    for (const id of ['one', 'two']) {
      chat.write({ id })
      expect(await once(chat, 'data')).toMatchObject([{ id }])
    }
    chat.end()
    expect((await once(chat, 'status'))[0].code).toBe(0)
  })
})
