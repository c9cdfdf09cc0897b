/** A project's proto files, for the tests of how they load. */
export const cartProto = (more = '') => `syntax = "proto3";
package shop.v1;
import "shop/v1/basket.proto";
service Cart {
  rpc GetCart(Ask) returns (Basket);
  rpc Watch(Ask) returns (stream Basket);
  rpc Peek(Ask) returns (Basket);${more}
}
`
export const basketProto = (total = 'total') => `syntax = "proto3";
package shop.v1;
message Ask { string id = 1; }
message Basket { string id = 1; int32 ${total} = 2; int64 owner_id = 3; }
`
export const pingProto = (name: string) => `syntax = "proto3";
package ${name};
service Ping { rpc Go(Pong) returns (Pong); }
message Pong { string name = 1; }
`
export const shopProtos = {
  'protos/shop/v1/cart.proto': cartProto(),
  'protos/shop/v1/basket.proto': basketProto(),
}
export const rpcFile = (list: string, preamble = '') =>
  `import { defineRpc } from '@mockdock/core'\n${preamble}\nexport default [\n${list}\n]\n`

/** A Connect call in JSON. */
export const call = (app, path: string, json = {}, headers = {}) =>
  app.request(path, { method: 'POST', json, headers })
