import { fromJson, getOption, toBinary, toJson } from '@bufbuild/protobuf'
import {
  FeatureSet_FieldPresence as Presence,
  MethodOptions_IdempotencyLevel as Idempotency,
} from '@bufbuild/protobuf/wkt'
import { describe, expect, test } from 'vitest'
import { compiled, proto2, proto3 } from '../../../../tests/harness/protos.ts'

function one(text) {
  const result = compiled({ 'a.proto': text })
  expect(result.said).toEqual([])
  return result
}
const hexOf = (message, json) => Buffer.from(toBinary(message, fromJson(message, json))).toString('hex')

describe('proto3', () => {
  test('lists each method with its line, and knows its kind', () => {
    const { methods, registry } = one(
      proto3(
        'package shop.v1; /* two',
        'lines */ message M {} // rpc Ghost(M) returns (M);',
        'service Cart {',
        '  rpc Get(M) returns (M);',
        '  rpc Watch(M)',
        '    returns (stream M) {}',
        '  rpc Fill(stream .shop.v1.M) returns (v1 . M);',
        '  rpc Talk(stream M) returns (stream.shop.v1.M) {};',
        '}',
      ),
    )
    expect(methods).toEqual({
      'shop.v1.Cart/Get': 'a.proto:5',
      'shop.v1.Cart/Watch': 'a.proto:6',
      'shop.v1.Cart/Fill': 'a.proto:8',
      'shop.v1.Cart/Talk': 'a.proto:9',
    })
    expect(registry.getService('shop.v1.Cart')!.methods.map(({ methodKind }) => methodKind)).toEqual([
      'unary',
      'server_streaming',
      'client_streaming',
      'bidi_streaming',
    ])
  })

  test('has optional fields, maps, oneofs, packing and JSON names', () => {
    const M = one(
      proto3(`message M {
      optional int32 kept = 1; int32 plain = 2; map<string, M> by_name = 3;
      oneof pick { int32 left = 4; string right = 5; }
      repeated int32 tight = 6; repeated int32 loose = 7 [packed = false];
      string line_1a = 8; string other = 9 [json_name = "ü" 'ber'];
    }`),
    ).message('M')
    expect(hexOf(M, { kept: 0, plain: 0, left: 0 })).toBe('08002000')
    expect(hexOf(M, { byName: { a: {} } })).toBe('1a050a01611200')
    expect(hexOf(M, { tight: [1, 2], loose: [1, 2] })).toBe('3202010238013802')
    expect(M.fields.slice(-2).map(({ jsonName }) => jsonName)).toEqual(['line1a', 'über'])
    expect(M.proto.oneofDecl.map(({ name }) => name)).toEqual(['pick', '_kept'])
    expect(M.proto.nestedType[0].name).toBe('ByNameEntry')
  })

  test('looks a name up from the innermost scope outward', () => {
    const { message } = one(
      proto3(`message Item {} package a.b;
      message M { message Item {} Item inner = 1; b.Item outer = 2; .a.b.Item full = 3; int32 N = 4; N named = 5; }
      message N { M.Item nested = 1; }`),
    )
    expect(message('a.b.M').fields.map((field) => field.message?.typeName)).toEqual([
      'a.b.M.Item',
      'a.b.Item',
      'a.b.Item',
      undefined,
      'a.b.N',
    ])
    expect(message('a.b.N').fields[0].message.typeName).toBe('a.b.M.Item')
  })

  test('takes keywords as names, and aliases in an enum', () => {
    const { message, registry } = one(
      proto3(`message M { string option = 1; string message = 2; string group = 3; string constructor = 4; }
      enum E { A = 0; B = 0; C = -0x2; option allow_alias = true; }`),
    )
    expect(message('M').fields.map(({ name }) => name)).toEqual(['option', 'message', 'group', 'constructor'])
    expect(registry.getEnum('E')!.values.map(({ number }) => number)).toEqual([0, 0, -2])
  })

  test.each('service local export map group rpc returns stream package import syntax to max weak'.split(' '))(
    'takes a type named %s',
    (name) => {
      const { message, registry } = one(
        proto3(`message ${name} {} service S { rpc ${name}(.${name}) returns (stream ${name}); }
      message M { ${name} a = 1; repeated ${name} ${name} = 2; map<string, ${name}> c = 3; oneof o { ${name} d = 4; } }`),
      )
      expect(message('M').fields.map((field) => field.message.name)).toEqual([name, name, name, name])
      expect(registry.getService('S')!.methods[0]).toMatchObject({ name, methodKind: 'server_streaming' })
    },
  )

  test("gives an optional field's oneof a name that is free", () => {
    const M = one(
      proto3(
        'message M { optional string id = 1; optional string _id = 2; optional bool a = 3; oneof _a { bool b = 4; } }',
      ),
    ).message('M')
    expect(M.proto.oneofDecl.map(({ name }) => name)).toEqual(['_a', 'X_id', 'XX_id', 'X_a'])
    expect(hexOf(M, { id: '', _id: '' })).toBe('0a001200')
  })

  test('takes a number in any base, wherever one stands', () => {
    const { message, registry } = one(
      proto3(
        'message M { bool a = 0X1F; bool b = 010; reserved 0X20 to 0x2a; } enum E { A = 00; B = -0XA; }',
      ),
    )
    expect(message('M').fields.map(({ number }) => number)).toEqual([31, 8])
    expect(message('M').proto.reservedRange).toMatchObject([{ start: 32, end: 43 }])
    expect(registry.getEnum('E')!.values.map(({ number }) => number)).toEqual([0, -10])
  })

  test.each([
    ['a BOM and CRLF', '\uFEFF', '\r\n'],
    ['CR alone', '', '\r'],
  ])('counts the lines of a file with %s', (_, start, end) => {
    const text = proto3('// é', 'message M {}', 'service S { rpc Get(M) returns (M); } // last')
    expect(one(start + text.replaceAll('\n', end)).methods).toEqual({ 'S/Get': 'a.proto:4' })
  })
})

describe('proto2', () => {
  test('keeps defaults exactly', () => {
    const M = one(
      proto2(String.raw`message M {
      optional uint64 a = 1 [default = 18446744073709551615]; optional sint32 b = 2 [default = -0x10];
      optional int32 c = 3 [default = 017]; optional double d = 4 [default = -inf];
      optional string e = 5 [default = "é\303\251\u00e9\n" ";]"]; optional bytes f = 6 [default = "\0\xff\"é"];
      optional E g = 7 [deprecated = true, default = B]; optional bool h = 8 [default = true];
      enum E { A = 1; B = 2; }
    }`),
    ).message('M')
    expect(M.fields.map((field) => field.getDefaultValue())).toEqual([
      18446744073709551615n,
      -16,
      15,
      -Infinity,
      'ééé\n;]',
      Uint8Array.of(0, 255, 34, 0xc3, 0xa9),
      2,
      true,
    ])
  })

  test('has required fields, and does not pack', () => {
    const M = one('message M { required int32 id = 1; repeated int32 all = 2; }').message('M')
    expect(hexOf(M, { id: 0, all: [1, 2] })).toBe('080010011002')
    expect(() => hexOf(M, {})).toThrow('required')
  })

  test('has groups wherever a field may stand, with all that a message may hold', () => {
    const { message, registry } = one(
      proto2(`message M {
      repeated group LineItem = 1 [deprecated = true] { oneof kind { int32 count = 2; } extensions 10 to max; }
      oneof pick { group Picked = 3 { optional int32 id = 4; } }
      extensions 100;
    }
    extend M { optional group Extra = 100 { optional int32 id = 1; } }`),
    )
    expect(hexOf(message('M'), { lineitem: [{ count: 1 }], picked: { id: 2 } })).toBe('0b10010c1b20021c')
    expect([message('M').fields[0].deprecated, message('M.LineItem').deprecated]).toEqual([true, false])
    expect(registry.getExtension('extra')).toMatchObject({
      delimitedEncoding: true,
      message: { typeName: 'Extra' },
    })
  })

  test('keeps an extension apart from the message that it extends', () => {
    const { message, registry } = one(
      proto2(
        'package p; message M { extensions 5 to 9; } message N { extend M { optional string note = 5; } }',
      ),
    )
    const M = message('p.M')
    expect(M.fields).toEqual([])
    expect(M.proto.extensionRange).toMatchObject([{ start: 5, end: 10 }])
    expect(toJson(M, fromJson(M, { '[p.N.note]': 'hi' }, { registry }), { registry })).toEqual({
      '[p.N.note]': 'hi',
    })
  })
})

describe.each(['2023', '2024'])('edition %s', (edition) => {
  test('takes features from the file, the enum and the field', () => {
    const { message, registry } = one(`edition = "${edition}";
      option features.field_presence = IMPLICIT; package p;
      option features = { repeated_field_encoding: EXPANDED };
      message M {
        int32 plain = 1; int32 kept = 2 [features.field_presence = EXPLICIT]; repeated int32 loose = 3;
        M inner = 4 [features.message_encoding = DELIMITED]; reserved gone;
      }
      message N { int32 id = 1 [features.field_presence = LEGACY_REQUIRED]; }
      enum Shut { option features.enum_type = CLOSED; ONE = 1; }`)
    expect(hexOf(message('p.M'), { plain: 0, kept: 0, loose: [1, 2], inner: {} })).toBe('1000180118022324')
    expect(message('p.M').proto.reservedName).toEqual(['gone'])
    expect(message('p.N').fields[0].presence).toBe(Presence.LEGACY_REQUIRED)
    expect(registry.getEnum('p.Shut')!.open).toBe(false)
  })
})

test('edition 2024 has visibility, and imports for options', () => {
  const { message } = one(`edition = "2024"; import option "google/protobuf/cpp_features.proto";
    option features.(pb.cpp).string_type = VIEW; export message M { local enum E { A = 0; } E e = 1; }`)
  expect(message('M').fields[0].presence).toBe(Presence.EXPLICIT)
  expect([message('M').proto.visibility, message('M').nestedEnums[0].proto.visibility]).toEqual([2, 1])
})

describe('options', () => {
  test('the standard ones are kept', () => {
    const { registry } = one(
      proto3(`option go_package = "x/y"; message M { option deprecated = true; } enum E { A = 0 [deprecated = true]; }
      service S { rpc Get(M) returns (M) { option idempotency_level = NO_SIDE_EFFECTS; } }`),
    )
    const [method] = registry.getService('S')!.methods
    expect(method).toMatchObject({ idempotency: Idempotency.NO_SIDE_EFFECTS, input: { deprecated: true } })
    expect(registry.getEnum('E')!.values[0].deprecated).toBe(true)
    expect(method.parent.file.proto.options!.goPackage).toBe('x/y')
  })

  test('a custom one is kept, in each way of writing it', () => {
    const { registry, message } = one(
      proto3(`package p; import "google/protobuf/descriptor.proto";
      message Rule { string path = 1; repeated Rule more = 2; repeated int64 sizes = 3; Rule inner = 4; }
      extend google.protobuf.FieldOptions { Rule rule = 5000; }
      message M {
        string a = 1 [(rule) = { path: "/{id}" more < path: ']' > more [{}], sizes: [1, 9007199254740993] }];
        string b = 2 [(p.rule).path = "x", (.p.rule).inner.path = "y"];
      }`),
    )
    const rule = registry.getExtension('p.rule')!
    expect(
      message('p.M').fields.map((field) => toJson(message('p.Rule'), getOption(field, rule as any) as any)),
    ).toEqual([
      { path: '/{id}', more: [{ path: ']' }, {}], sizes: ['1', '9007199254740993'] },
      { path: 'x', inner: { path: 'y' } },
    ])
  })
})
