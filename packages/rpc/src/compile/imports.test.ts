import { toBinary } from '@bufbuild/protobuf'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import { describe, expect, test } from 'vitest'
import { compiled, proto3 } from '../../../../tests/harness/protos.ts'

const service = (name, type) => `service ${name} { rpc Get(${type}) returns (${type}); }`
const user = (name, path, type) => proto3(`import "${path}";`, service(name, type))
const MONEY = proto3('package shop; message Money {}', service('Bank', 'Money'))

describe('imports', () => {
  test('are looked for in the include folders, and their services are not served', () => {
    const files = {
      'api/a.proto': user('A', 'shop/money.proto', 'shop.Money'),
      'vendor/shop/money.proto': MONEY,
      'shop/money.proto': 'broken',
    }
    expect(compiled(files, { named: ['api/a.proto'], includeDirs: ['vendor', 'api'] })).toMatchObject({
      said: [],
      names: ['shop/money.proto', 'a.proto'],
      methods: { 'A/Get': 'api/a.proto:3' },
    })
    expect(Object.keys(compiled(files, { named: ['api/a.proto'], includeDirs: ['vendor'] }).methods)).toEqual(
      ['A/Get'],
    )
  })

  test.each(['shop/money.proto', 'money.proto', '../money.proto'])(
    '"%s" is found from the folders above',
    (path) => {
      const files = { 'api/shop/v1/a.proto': user('A', path, 'shop.Money'), 'api/shop/money.proto': MONEY }
      const { said, methods } = compiled(files, { named: ['api/shop/v1/a.proto'], includeDirs: [] })
      expect([said, methods]).toEqual([[], { 'A/Get': 'api/shop/v1/a.proto:3' }])
    },
  )

  test('a file counts once, by whichever path or copy it is reached', () => {
    const { said, names, methods } = compiled({
      'shop/money.proto': MONEY,
      'shop/a.proto': user('A', 'money.proto', 'shop.Money'),
      'b.proto': user('B', 'shop/money.proto', 'shop.Money'),
      'copy/money.proto': MONEY,
    })
    expect([said, names]).toEqual([[], ['money.proto', 'shop/a.proto', 'b.proto']])
    expect(Object.keys(methods)).toEqual(['shop.Bank/Get', 'A/Get', 'B/Get'])
  })

  test('two folders each have their own file of one name', () => {
    const files = Object.fromEntries(
      ['x', 'y'].flatMap((name) => [
        [`${name}/common.proto`, proto3(`package ${name}; message M {}`)],
        [`${name}/api.proto`, user(name.toUpperCase(), 'common.proto', `${name}.M`)],
      ]),
    )
    const { said, names } = compiled(files, { includeDirs: ['x', 'y'] })
    expect([said, names]).toEqual([[], ['common.proto', 'api.proto', 'common_2.proto', 'api_2.proto']])
  })

  test('only a public one is passed on', () => {
    const through = (kind) =>
      compiled({
        'a.proto': user('A', 'b.proto', 'shop.Money'),
        'b.proto': proto3('import public "c.proto";'),
        'c.proto': proto3(`import ${kind} "money.proto";`),
        'money.proto': MONEY,
      }).said
    expect(through('public')).toEqual([])
    expect(through('')).toEqual([
      'error: a.proto:3 uses the unknown type "shop.Money". Add: import "money.proto";',
    ])
  })

  test("the well-known types are built in, and stand in for the user's copies", () => {
    const { said, names } = compiled({
      'a.proto': user('A', 'google/protobuf/api.proto', 'google.protobuf.Api'),
      'vendor/google/protobuf/any.proto': proto3('package google.protobuf; message Any {}'),
    })
    expect(said).toEqual([])
    expect(names).toEqual([
      ...['source_context', 'any', 'type', 'api'].map((name) => `google/protobuf/${name}.proto`),
      'a.proto',
    ])
  })

  test('one that only options need may be missing', () => {
    const { said, methods, descriptors } = compiled({
      'a.proto': proto3(
        'import "google/api/annotations.proto"; import "validate/validate.proto"; import "acme/auth.proto";',
        'message M { string id = 1 [(validate.rules).string.uuid = true]; }',
        'service S { option (acme.role) = ADMIN; rpc Get(M) returns (M) { option (google.api.http) = { get: "/v1/{id}" }; } }',
      ),
    })
    expect([said, methods, descriptors.file[0].dependency]).toEqual([[], { 'S/Get': 'a.proto:4' }, []])
  })

  test('a missing one is blamed for the type that it would have given', () => {
    const text = proto3(
      'import "google/api/annotations.proto";',
      'import "acme/auth.proto";',
      'import "acme/type/money.proto";',
      service('A', 'acme.type.Money'),
    )
    expect(compiled({ 'a.proto': text }).said).toEqual([
      'error: a.proto:4 needs "acme.type.Money", and imports "acme/type/money.proto", which was not found. Correct the path, or add the folder that it starts from to "proto.includeDirs".',
    ])
  })

  test('a broken file takes only the services that need it', () => {
    const { said, methods, problems } = compiled({
      'needs.proto': user('Needs', 'bad.proto', 'Bad'),
      'bad.proto': proto3('message Bad {'),
      'idle.proto': proto3('import "bad.proto"; message M {}', service('Idle', 'M')),
      'money.proto': MONEY,
    })
    expect(Object.keys(methods)).toEqual(['Idle/Get', 'shop.Bank/Get'])
    expect(said).toEqual([
      'error: bad.proto:2 has a "{" that is never closed. Add the "}".',
      `error: needs.proto:2 needs "bad.proto", which cannot be used. Its services are served once that file's error is corrected.`,
    ])
    expect(problems[0].file).toMatch(/project.bad\.proto$/)
  })

  test('a circle is named', () => {
    const { said, methods } = compiled({
      'a.proto': proto3('import "b.proto"; message A { B b = 1; }'),
      'b.proto': proto3('import "a.proto"; message B { A a = 1; }'),
      'money.proto': MONEY,
    })
    expect(said).toEqual([
      'error: b.proto:2 imports in a circle: b.proto > a.proto > b.proto. Move what they share into a file of its own.',
    ])
    expect(Object.keys(methods)).toEqual(['shop.Bank/Get'])
  })

  test('of two files that declare one name, the first is served', () => {
    const { said, methods } = compiled({
      'money.proto': MONEY,
      'b.proto': proto3('package shop;', 'enum Money { A = 0; }'),
    })
    expect(said).toEqual([
      'error: b.proto:3 declares "shop.Money", as money.proto:2 does. Rename one of them, or put them in different packages.',
    ])
    expect(Object.keys(methods)).toEqual(['shop.Bank/Get'])
  })
})

describe('descriptor sets', () => {
  const TEXTS = {
    'shop/money.proto': MONEY,
    'a.proto': proto3(
      'import "shop/money.proto"; import "google/protobuf/empty.proto";',
      'service A { rpc Get(google.protobuf.Empty) returns (shop.Money); }',
    ),
  }
  function setOf(change: (files: any[]) => any[] = (files) => files) {
    const { descriptors } = compiled(TEXTS)
    return toBinary(FileDescriptorSetSchema, { ...descriptors, file: change(descriptors.file) })
  }
  const withoutImports = setOf((files) => files.slice(-1))

  test.each(['binpb', 'pb', 'desc', 'protoset'])(
    'a .%s is read, in whatever order its files are',
    (ending) => {
      const { said, methods } = compiled({ [`api.${ending}`]: setOf((files) => files.toReversed()) })
      expect([said, methods]).toEqual([
        [],
        { 'A/Get': `api.${ending} (a.proto)`, 'shop.Bank/Get': `api.${ending} (shop/money.proto)` },
      ])
    },
  )

  test('one without its imports takes them from the folders, or says how to make it', () => {
    const files = { 'api.binpb': withoutImports, 'shop/money.proto': MONEY }
    expect(compiled(files, { named: ['api.binpb'] })).toMatchObject({
      said: [],
      methods: { 'A/Get': 'api.binpb (a.proto)' },
    })
    expect(compiled({ 'api.binpb': withoutImports }).said).toEqual([
      expect.stringMatching(/^error: api.binpb \(a.proto\) needs .*"shop\/money.proto".*--include_imports/),
    ])
  })

  test('a .proto file imports from one', () => {
    const { said, methods } = compiled({
      'b.proto': user('B', 'shop/money.proto', 'shop.Money'),
      'api.binpb': setOf(),
    })
    expect([said, methods['B/Get']]).toEqual([[], 'b.proto:3'])
  })

  test('a file in two sets and as text counts once, and the text is used', () => {
    const { said, methods } = compiled({
      'one.binpb': setOf(),
      'two.binpb': setOf(),
      'shop/money.proto': MONEY,
    })
    expect([said, methods]).toEqual([
      [],
      { 'A/Get': 'one.binpb (a.proto)', 'shop.Bank/Get': 'shop/money.proto:3' },
    ])
  })

  test('two sets keep their different files of one name', () => {
    const [x, y] = ['x', 'y'].map(
      (name) => compiled({ 'api.proto': proto3(`package ${name}; message M {}`, service('S', 'M')) }).bytes,
    )
    expect(Object.keys(compiled({ 'x.binpb': x, 'y.binpb': y }).methods)).toEqual(['x.S/Get', 'y.S/Get'])
  })

  test('a file that buf marks as an import is not served', () => {
    const marked = setOf(([money, ...rest]) => [
      { ...money, $unknown: [{ no: 8042, wireType: 2, data: Uint8Array.of(2, 8, 1) }] },
      ...rest,
    ])
    expect(compiled({ 'api.binpb': marked }).methods).toEqual({ 'A/Get': 'api.binpb (a.proto)' })
  })

  test.each([
    ['empty', new Uint8Array()],
    ['cut short', setOf().slice(0, -3)],
    ['JSON', Buffer.from('{"file":[]}')],
  ])('one that is %s is refused', (_, bytes) => {
    const { said, methods } = compiled({ 'api.binpb': bytes, 'money.proto': MONEY })
    expect(said).toEqual([
      expect.stringContaining('error: api.binpb is not a binary descriptor set. Make one with'),
    ])
    expect(Object.keys(methods)).toEqual(['shop.Bank/Get'])
  })
})

describe("Google's common files", () => {
  const copy = proto3('package google.type; message Money { string vendored = 1; }')
  const payer = (name) => user(name, 'google/type/money.proto', 'google.type.Money')

  test('stand in for a missing import, with their own imports', () => {
    const { said, message } = compiled({
      'a.proto': proto3(
        'import "google/longrunning/operations.proto"; import "google/type/datetime.proto";',
        'message M { google.longrunning.Operation op = 1; google.type.DateTime at = 2; }',
      ),
    })
    const numbered = (name) => message(name).fields.map((field) => `${field.number} ${field.name}`)
    expect(said).toEqual([])
    expect(numbered('google.rpc.Status')).toEqual(['1 code', '2 message', '3 details'])
    expect(numbered('google.type.DateTime').slice(-3)).toEqual(['7 nanos', '8 utc_offset', '9 time_zone'])
  })

  test('are suggested for a type that lacks its import', () => {
    expect(compiled({ 'a.proto': proto3('message M { google.type.Date on = 1; }') }).said).toEqual([
      expect.stringContaining('Add: import "google/type/date.proto";'),
    ])
  })

  test.each([
    ['at its path', 'google/type/money.proto', []],
    ['where only a later file finds it', 'b/google/type/money.proto', []],
    ['under another name', 'third_party/cash.proto', ['third_party/cash.proto']],
  ])('give way to a copy %s', (_, path, named) => {
    const { said, methods, message } = compiled(
      { 'a/a.proto': payer('A'), 'b/b.proto': payer('B'), [path]: copy },
      { named: ['a/a.proto', 'b/b.proto', ...named] },
    )
    expect([said, Object.keys(methods)]).toEqual([[], ['A/Get', 'B/Get']])
    expect(message('google.type.Money').fields.map(({ name }) => name)).toEqual(['vendored'])
  })
})
