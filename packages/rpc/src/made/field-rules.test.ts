import { createFileRegistry, fromBinary, fromJson } from '@bufbuild/protobuf'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import { resolve } from 'node:path'
import { compileProtos } from '@mockdock/rpc/compile'
import { expect, test } from 'vitest'
import { makeMessage } from './message.ts'

const CASES: [type: string, rules: string, holds: (value: any) => unknown][] = [
  ['string', 'string: { uuid: true }', (text) => /^[\da-f-]{36}$/.test(text)],
  ['string', 'string: { email: true }', (text) => text.includes('@')],
  ['string', 'string: { len: 2 }', (text) => text.length === 2],
  ['string', 'string: { min_len: 40, prefix: "b_" }', (text) => /^b_.{38,}$/.test(text)],
  [
    'string',
    'string: { pattern: "^[A-Z]{3}-[0-9]+$", max_len: 8 }',
    (text) => /^[A-Z]{3}-\d{1,4}$/.test(text),
  ],
  ['string', 'string: { in: ["a", "b"] }', (text) => text === 'a' || text === 'b'],
  ['int32', 'int32: { gte: 100, lt: 103 }', (number) => number >= 100 && number < 103],
  ['sint64', 'sint64: { lt: -5 }', (text) => Number(text) < -5],
  ['double', 'double: { gt: 0, lt: 1 }', (number) => number > 0 && number < 1],
  ['bytes', 'bytes: { len: 32 }', (text) => atob(text).length === 32],
  ['Kind', 'enum: { not_in: [1] }', (name) => name === 'YAWL'],
  ['bool', 'required: true', (flag) => flag],
  ['google.protobuf.Timestamp', 'timestamp: { gt_now: true }', (time) => Date.parse(time) > Date.now()],
  [
    'repeated string',
    'repeated: { min_items: 5, items: { string: { ipv4: true } } }',
    (list) => list.length === 5 && /^\d+\./.test(list[4]),
  ],
  [
    'map<string, int32>',
    'map: { min_pairs: 3, values: { int32: { gt: 500 } } }',
    (map) => Object.values<number>(map).filter((each) => each > 500).length === 3,
  ],
]

test('made data keeps buf.validate rules, with no copy of their file', () => {
  const fields = CASES.map(
    ([type, rules], index) => `${type} f${index} = ${index + 1} [(buf.validate.field) = { ${rules} }];`,
  )
  const text = `syntax = "proto3"; import "buf/validate/validate.proto"; import "google/protobuf/timestamp.proto";
enum Kind { KIND_UNSPECIFIED = 0; SLOOP = 1; YAWL = 2; } message Boat { ${fields.join(' ')} }`
  const file = resolve('/p/a.proto')
  const { set, problems } = compileProtos({
    files: [file],
    includeDirs: [],
    readText: (path) => (path === file ? text : undefined),
    readBytes: () => undefined,
    nameOf: String,
  })
  expect(problems).toEqual([])
  const boat = createFileRegistry(
    fromBinary(FileDescriptorSetSchema, Buffer.from(set.descriptors, 'base64')),
  ).getMessage('Boat')!
  for (const turn of [0, 1, 7]) {
    const made: any = makeMessage(boat, turn)
    fromJson(boat, made)
    expect(CASES.filter(([, , holds], index) => !holds(made[`f${index}`])).map(([, rules]) => rules)).toEqual(
      [],
    )
  }
})
