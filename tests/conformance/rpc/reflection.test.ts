import { create, createFileRegistry, fromBinary } from '@bufbuild/protobuf'
import { FileDescriptorProtoSchema, FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import { describe, expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'
import { grpcCall, grpcClient } from '../../harness/rpc.ts'

/** The client's view of the protocol, by its field numbers. */
const client = (version) => `syntax = "proto3";
package grpc.reflection.${version};
service ServerReflection { rpc ServerReflectionInfo(stream Ask) returns (stream Told); }
message Ask {
  string host = 1;
  oneof what { string file = 3; string symbol = 4; Extension extension = 5; string numbers = 6; string list = 7; }
}
message Extension { string type = 1; int32 number = 2; }
message Told { string host = 1; Ask ask = 2; Files files = 4; Numbers numbers = 5; Services list = 6; Fault fault = 7; }
message Files { repeated bytes protos = 1; }
message Numbers { string type = 1; repeated int32 numbers = 2; }
message Services { repeated Service services = 1; }
message Service { string name = 1; }
message Fault { int32 code = 1; string message = 2; }
`
const files = {
  'protos/shop/cart.proto': `syntax = "proto3"; package shop.v1; import "shop/item.proto";
    service Cart { rpc GetItem(Item) returns (Basket); }
    message Basket { message Line { int32 count = 1; } enum Kind { KIND_UNSPECIFIED = 0; } map<string, Line> lines = 1; }`,
  'protos/shop/item.proto': `syntax = "proto2"; package shop.v1; import "google/protobuf/timestamp.proto";
    message Item { optional google.protobuf.Timestamp made_at = 1; extensions 100 to 200; }
    service Stock { rpc Count(Item) returns (Item); }
    extend Item { optional string note = 150; }
    message Gift { extend Item { optional bool is_gift = 101; } }`,
  'clients/v1.proto': client('v1'),
  'clients/v1alpha.proto': client('v1alpha'),
}
const CART = ['shop/cart.proto', 'shop/item.proto', 'google/protobuf/timestamp.proto']
const protosIn = (told) => told.files.protos.map((bytes) => fromBinary(FileDescriptorProtoSchema, bytes))
const namesIn = (told) => protosIn(told).map(({ name }) => name)

forSourceAndBuilt('RPC reflection', (target) => {
  const app = useApp(target, {
    files,
    options: { proto: { files: 'protos/shop/cart.proto', includeDirs: ['protos'] } },
  })

  describe.for(['v1', 'v1alpha'])('native gRPC: %s', (version) => {
    const service = `grpc.reflection.${version}.ServerReflection`
    async function ask(...questions) {
      const reflection = grpcClient(app, `clients/${version}.proto`, service)
      const { code, messages } = await grpcCall(reflection, 'ServerReflectionInfo', questions)
      expect([code, messages.length]).toEqual([0, questions.length])
      return messages
    }

    test('lists the services that are served, and repeats the question', async () => {
      const question = { host: 'here', list: '' }
      const names = [
        'grpc.reflection.v1.ServerReflection',
        'grpc.reflection.v1alpha.ServerReflection',
        'shop.v1.Cart',
      ]
      expect(await ask(question)).toEqual([
        { host: 'here', ask: question, list: { services: names.map((name) => ({ name })) } },
      ])
    })

    test('a file comes with all that it imports, and describes its service', async () => {
      const [told, own] = await ask({ file: 'shop/cart.proto' }, { symbol: service })
      expect(namesIn(told)).toEqual(CART)
      const file = [...protosIn(told).toReversed(), ...protosIn(own)]
      const registry = createFileRegistry(create(FileDescriptorSetSchema, { file }))
      expect(registry.getService('shop.v1.Cart')!.methods[0].input.typeName).toBe('shop.v1.Item')
      expect(registry.getService(service)!.methods[0].methodKind).toBe('bidi_streaming')
    })

    test('finds the file of any symbol', async () => {
      const inCart =
        'Cart Cart.GetItem Basket Basket.lines Basket.LinesEntry Basket.Line.count Basket.Kind Basket.KIND_UNSPECIFIED'
      const symbolsOf = (names) => names.split(' ').map((name) => ({ symbol: `shop.v1.${name}` }))
      for (const told of await ask(...symbolsOf(inCart))) expect(namesIn(told)).toEqual(CART)
      for (const told of await ask(...symbolsOf('Item note Gift.is_gift')))
        expect(namesIn(told)).toEqual(CART.slice(1))
    })

    test('tells of extensions', async () => {
      const [numbers, none, file] = await ask(
        { numbers: 'shop.v1.Item' },
        { numbers: 'shop.v1.Basket' },
        { extension: { type: 'shop.v1.Item', number: 101 } },
      )
      expect(numbers.numbers).toEqual({ type: 'shop.v1.Item', numbers: [101, 150] })
      expect(none.numbers).toEqual({ type: 'shop.v1.Basket' })
      expect(namesIn(file)).toEqual(CART.slice(1))
    })

    test('what is not there is NOT_FOUND, and the stream goes on', async () => {
      const told = await ask(
        { file: 'other.proto' },
        { symbol: 'shop.v1.Cart.Other' },
        { numbers: 'shop.v1.Other' },
        { extension: { type: 'shop.v1.Item', number: 102 } },
        {},
      )
      expect(told.map(({ fault }) => fault.code)).toEqual([5, 5, 5, 5, 3])
      expect(told[0].fault.message).toBe('The proto files have no file "other.proto".')
    })
  })
})
