import { createFileRegistry, fromBinary, fromJson, toBinary, toJson } from '@bufbuild/protobuf'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import { basename, resolve } from 'node:path'
import { compileProtos } from '@mockdock/rpc/compile'
import { describe, expect, test } from 'vitest'
import { makeAnswer } from './answers.ts'
import { requestBody } from '../messages/request-body.ts'

const imports = ['any', 'duration', 'empty', 'field_mask', 'struct', 'timestamp', 'wrappers']
  .map((name) => `import "google/protobuf/${name}.proto";`)
  .join('\n')
const OPERATIONS = `syntax = "proto3"; package google.longrunning;
import "google/protobuf/any.proto"; import "google/protobuf/descriptor.proto";
extend google.protobuf.MethodOptions { OperationInfo operation_info = 1049; }
message OperationInfo { string response_type = 1; string metadata_type = 2; }
message Operation { string name = 1; bool done = 3; oneof result { string error = 4; google.protobuf.Any response = 5; } }`

/** Gives a function that calls a method, and returns what a client reads from the answer's bytes. */
function serve(text, { syntax = 'proto3', methods = 'rpc Call(In) returns (Out);' } = {}) {
  const texts = {
    'a.proto': `syntax = "${syntax}"; package a; ${imports} import "operations.proto"; service S { ${methods} } ${text}`,
    'operations.proto': OPERATIONS,
  }
  const { set, problems } = compileProtos({
    files: [resolve('/p/a.proto')],
    includeDirs: [resolve('/p')],
    readText: (file) => texts[basename(file)],
    readBytes: () => undefined,
    nameOf: basename,
  })
  expect(problems).toEqual([])
  const registry = createFileRegistry(
    fromBinary(FileDescriptorSetSchema, Buffer.from(set.descriptors, 'base64')),
  )
  return (request = {}, name = 'Call'): any => {
    const method = registry.getService('a.S')!.methods.find((each) => each.name === name)!
    const schema: any = { method, registry }
    const made = makeAnswer(schema, requestBody(schema, fromJson(method.input, request)))
    const bytes = toBinary(method.output, fromJson(method.output, made, { registry }))
    return toJson(method.output, fromBinary(method.output, bytes), { registry })
  }
}
const answerOf = (fields, more = '', syntax = 'proto3') =>
  serve(`message In {} message Out { ${fields} } ${more}`, { syntax })()
const range = (length) => Array.from({ length }, (_, index) => index + 1)

describe('values', () => {
  const SCALARS =
    'double float int32 int64 uint32 uint64 sint32 sint64 fixed32 fixed64 sfixed32 sfixed64 bool string bytes'

  test.for(SCALARS.split(' '))('a %s gets a value that it can hold, whatever the field is named', (type) => {
    const names = ['id', 'price', 'longitude', 'created_at', 'start_time_ms', 'confidence', 'email', 'thing']
    const fields = names.map((name, index) => `${type} ${name} = ${index + 1};`).join('')
    const key = /double|float|bytes/.test(type) ? 'string' : type
    const made = answerOf(`${fields} repeated ${type} many = 20; map<${key}, ${type}> by_key = 21;`)
    expect(Object.keys(made)).toHaveLength(names.length + 2)
    expect(made.many).toHaveLength(3)
    expect(Object.keys(made.byKey)).toHaveLength(2)
  })

  test('a name picks the value', () => {
    expect(
      answerOf(
        'string email = 1; double price = 2; int64 created_at_ms = 3; int32 day = 4; bool deleted = 5;',
      ),
    ).toEqual({ email: 'alex.example@example.com', price: 19.99, createdAtMs: '1741944600000', day: 14 })
  })

  test('an enum is not its zero, and is healthy where it can be', () => {
    const enums = `enum Size { SIZE_UNSPECIFIED = 0; SIZE_OLD = 1 [deprecated = true]; SIZE_LARGE = 2; }
      enum Health { UNKNOWN = 0; NOT_SERVING = 1; SERVING = 2; } enum Colour { RED = 0; BLUE = 1; } enum One { ONE_UNSPECIFIED = 0; }`
    expect(
      answerOf('Size a = 1; Health b = 2; Colour c = 3; optional One d = 4; repeated Size e = 5;', enums),
    ).toEqual({
      a: 'SIZE_LARGE',
      b: 'SERVING',
      c: 'BLUE',
      d: 'ONE_UNSPECIFIED',
      e: ['SIZE_LARGE'],
    })
  })

  test('a oneof has one member, which is no error, and rows show the others', () => {
    const made = answerOf(
      'oneof result { string error = 1; string text = 2; int32 size = 3; } repeated Row things = 4;',
      'message Row { oneof kind { string city = 1; int32 year = 2; } }',
    )
    expect(Object.keys(made)).toEqual(['text', 'things'])
    expect(made.things.map(Object.keys)).toEqual([['city'], ['year'], ['city']])
  })

  test('an envelope reads as a success', () => {
    expect(
      answerOf('optional int32 code = 1; string message = 2; bool success = 3; repeated string errors = 4;'),
    ).toEqual({
      code: 0,
      message: 'OK',
      success: true,
    })
  })

  test('the well-known types, but for an Any, which a JSON client could not read', () => {
    const types =
      'Timestamp Duration FieldMask Struct Value ListValue Empty Any StringValue Int64Value BoolValue BytesValue'
    const names = 'made wait mask extra one list none any email age fine seal'.split(' ')
    const fields = types
      .split(' ')
      .map((type, index) => `google.protobuf.${type} ${names[index]} = ${index + 1};`)
    expect(answerOf(fields.join(''))).toEqual({
      made: '2025-03-14T09:30:00Z',
      wait: '30s',
      mask: 'name',
      extra: { name: 'North Star' },
      one: 'Little Bridge',
      list: ['High Meadow'],
      none: {},
      email: 'alex.example@example.com',
      age: '27',
      fine: true,
      seal: btoa('Old Meadow'),
    })
  })

  test.for([
    ['Empty', {}],
    ['Any', {}],
    ['Duration', '30s'],
    ['BoolValue', true],
    ['Struct', { name: 'North Star' }],
  ])('%s as the whole answer', ([type, json]) => {
    const methods = `rpc Call(In) returns (google.protobuf.${type as string});`
    expect(
      serve('message In { string name = 1; string value = 2; }', { methods })({ name: 'a', value: 'b' }),
    ).toEqual(json)
  })
})

describe('size', () => {
  test('a message that holds itself ends', () => {
    const made = answerOf(
      'string id = 1; Out parent = 2; repeated Out children = 3; Leaf leaf = 4;',
      'message Leaf { Out tree = 1; int32 age = 2; }',
    )
    expect(made).toEqual({ id: expect.any(String), leaf: { age: 27 } })
  })

  test('messages that all link to each other, and a very wide one, give small answers', () => {
    const links = range(20)
      .map((n) => `repeated M${n} m${n} = ${n};`)
      .join('')
    const web = answerOf(
      links,
      range(20)
        .map((n) => `message M${n} { string id = 99; ${links} }`)
        .join(''),
    )
    expect(web.m20[2].id).toBeTypeOf('string')
    expect(JSON.stringify(web).length).toBeLessThan(50_000)
    expect(
      Object.keys(
        answerOf(
          range(3000)
            .map((n) => `string f${n} = ${n};`)
            .join(''),
        ),
      ),
    ).toHaveLength(1000)
  })

  test('required fields are there at any depth, whatever their names', () => {
    const chain = range(12).map(
      (n) => `message M${n} { required ${n < 12 ? `M${n + 1}` : 'int32'} next = 1; }`,
    )
    const made = answerOf(
      'required M1 first = 1; required string error = 2; required google.protobuf.Any any = 3; required string next_page_token = 4; optional Loop loop = 5; repeated Loop items = 6;',
      `${chain.join('')} message Loop { required Loop again = 1; }`,
      'proto2',
    )
    expect(made).toEqual({ first: expect.anything(), error: '', any: {}, nextPageToken: '' })
    expect(JSON.stringify(made.first).match(/next/g)).toHaveLength(12)
  })

  test('an answer that requires itself, or too much, asks for a mock', () => {
    expect(() => answerOf('required Out again = 1;', '', 'proto2')).toThrow('No data can be made for a.Out')
    const doubling = range(40).map(
      (n) => `message M${n} { ${n < 40 ? `required M${n + 1} a = 1; required M${n + 1} b = 2;` : ''} }`,
    )
    expect(() => answerOf('required M1 a = 1;', doubling.join(''), 'proto2')).toThrow('Give Call a mock')
  })
})

describe('echoes', () => {
  const book =
    'message Book { string id = 1; string name = 2; string city = 3; bool done = 4; oneof cover { string colour = 5; int32 year = 6; } }'
  const call = (input, output = 'Book', more = '') =>
    serve(`${book} message In { ${input} } ${more}`, { methods: `rpc Call(In) returns (${output});` })

  test('a field of the same name and type', () => {
    const get = call('string id = 1; string name = 2; int32 city = 3;')
    expect(get({ id: 'b7', city: 5 })).toMatchObject({ id: 'b7', name: 'North Star', city: 'Lisbon' })
    expect(get({ name: 'shelves/1' }).name).toBe('shelves/1')
  })

  test("the type's id, in the message that an answer wraps", () => {
    const get = call('string book_id = 1;', 'Out', 'message Out { Book book = 1; Book similar = 2; }')
    expect(get({ bookId: 'b7' })).toMatchObject({ book: { id: 'b7' }, similar: get().similar })
  })

  test('what was sent lies over what is made, a false and a oneof included', () => {
    const sent = { book: { city: 'Oslo', year: 1999 } }
    const whole = { id: expect.any(String), name: 'North Star', city: 'Oslo', year: 1999 }
    expect(call('Book book = 1;')(sent)).toEqual(whole)
    expect(call('Book book = 1;', 'Out', 'message Out { Book book = 1; }')(sent)).toEqual({ book: whole })
  })

  test('a name lies below its parent', () => {
    expect(call('string parent = 1; string book_id = 2;')({ parent: 'shelves/1', bookId: 'b7' }).name).toBe(
      'shelves/1/books/b7',
    )
  })

  test('rows agree with a filter, and a list of ids gets a row for each', () => {
    const list = call(
      'string city = 1; repeated string ids = 2;',
      'Out',
      'message Out { repeated Book books = 1; }',
    )
    expect(list({ city: 'Oslo' }).books.map(({ city }) => city)).toEqual(['Oslo', 'Oslo', 'Oslo'])
    const ids = ['a', 'b', 'c', 'd', 'e']
    expect(list({ ids }).books.map(({ id }) => id)).toEqual(ids)
  })
})

describe('pages', () => {
  const lister = (input, output, more = '') =>
    serve(`message Row { int64 id = 1; string name = 2; google.protobuf.Timestamp create_time = 3; }
      message In { ${input} } message Out { repeated Row books = 1; ${output} } ${more}`)
  const standard = () =>
    lister(
      'int32 page_size = 1; string page_token = 2; string parent = 3;',
      'string next_page_token = 2; int32 total_size = 3; repeated string unreachable = 4;',
    )

  function follow(list, requestOf, tokenOf) {
    const pages = [list(requestOf(undefined))]
    while (tokenOf(pages.at(-1)) && pages.length < 50) pages.push(list(requestOf(tokenOf(pages.at(-1)))))
    return pages
  }

  test('hold the same rows at any size, and end', () => {
    const list = standard()
    const pages = follow(
      list,
      (pageToken = '') => ({ pageSize: 20, pageToken, parent: 'shelves/1' }),
      (page) => page.nextPageToken,
    )
    expect(pages.map(({ books, totalSize }) => [books.length, totalSize])).toEqual([
      [20, 42],
      [20, 42],
      [2, 42],
    ])
    const rows = pages.flatMap(({ books }) => books)
    expect(list({ pageSize: 2 ** 31 - 1, parent: 'shelves/1' })).toEqual({ books: rows, totalSize: 42 })
    expect(new Set(rows.map(({ id }) => id)).size).toBe(42)
    expect(new Set(rows.map(({ name }) => name)).size).toBe(42)
    expect(rows[0].name).toBe('shelves/1/rows/north-star')
    expect(list({ pageSize: -1 }).books).toHaveLength(10)
  })

  test('a token from elsewhere leads to the last page', () => {
    expect(standard()({ pageToken: 'other' })).toEqual({
      books: [expect.anything(), expect.anything()],
      totalSize: 42,
    })
  })

  test.for([
    ['string', 'page_token', 'page_token'],
    ['bytes', 'page_token', 'next_page_token'],
    ['int64', 'cursor', 'cursor'],
    ['google.protobuf.StringValue', 'cursor', 'next_cursor'],
  ])('a %s sent as %s and given as %s', ([type, sent, given]) => {
    const list = lister(`${type} ${sent} = 1;`, `${type} ${given} = 2 [json_name = "token"];`)
    const pages = follow(
      list,
      (token = null) => ({ [sent]: token }),
      (page) => page.token,
    )
    expect(pages.map(({ books }) => books.length)).toEqual([10, 10, 10, 10, 2])
  })

  test('numbered pages, with their counts in a message of their own', () => {
    const list = lister(
      'Ask pagination = 1;',
      'Told pagination = 2;',
      'message Ask { int32 page = 1; int32 limit = 2; } message Told { int32 total = 1; bool has_more = 2; bytes next_key = 3; }',
    )
    expect(list({ pagination: { limit: 40 } }).pagination).toEqual({ total: 42, hasMore: true })
    expect(list({ pagination: { limit: 40, page: 2 } })).toEqual({
      books: [expect.anything(), expect.anything()],
      pagination: { total: 42 },
    })
  })

  test('the rows are not in a deprecated list', () => {
    const list = serve(`message In { string page_token = 1; }
      message Out { repeated string old = 1 [deprecated = true]; repeated string ids = 2; string next_page_token = 3; }`)
    expect(list().ids).toHaveLength(10)
  })

  test('there is no token where a request cannot send one', () => {
    expect(Object.keys(lister('', 'string next_page_token = 2;')())).toEqual(['books'])
  })
})

test('an operation is done, with the result that its method declares or names', () => {
  const call = serve(
    'message In { string name = 1; } message Book { string name = 1; } message Report { int32 age = 1; }',
    {
      methods: ['UpdateBook', 'Audit', 'DeleteBook', 'GetOperation']
        .map(
          (name) =>
            `rpc ${name}(In) returns (google.longrunning.Operation) { ${name === 'Audit' ? 'option (google.longrunning.operation_info) = { metadata_type: "Book" response_type: "Report" };' : ''} }`,
        )
        .join(''),
    },
  )
  const typed = (name) => ({ '@type': `type.googleapis.com/${name}` })
  expect(call({ name: 'books/1' }, 'UpdateBook')).toEqual({
    name: 'operations/operation-1',
    done: true,
    response: { ...typed('a.Book'), name: 'books/1' },
  })
  expect(call({}, 'Audit').response).toEqual({ ...typed('a.Report'), age: 27 })
  expect(call({}, 'DeleteBook').response).toMatchObject(typed('google.protobuf.Empty'))
  expect(call({ name: 'operations/7' }, 'GetOperation')).toMatchObject({ name: 'operations/7', done: true })
})

test('a long filter is not repeated in each row', () => {
  const call = serve(
    'message In { string tag = 1; } message Row { string id = 1; string tag = 2; } message Out { repeated Row rows = 1; }',
  )
  expect(call({ tag: 'short' }).rows[0].tag).toBe('short')
  expect(JSON.stringify(call({ tag: 'a'.repeat(5000) })).length).toBeLessThan(5000)
})

test('a Decimal is a number', () => {
  const made = answerOf('google.type.Decimal price = 1;', 'import "google/type/decimal.proto";')
  expect(made.price.value).toMatch(/^\d+\.\d+$/)
})
