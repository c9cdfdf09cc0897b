import fc from 'fast-check'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { forSourceAndBuilt, mockFile, portable, typed, useApp } from '../../harness/index.ts'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data; boundary=b'

const files = {
  ...portable,
  'mock/forms.mock.ts': mockFile(
    `
    { url: '/api/echo', body: async ({ body }) => JSON.stringify({ body }, await describingFiles(body)) },
    { url: '/api/ids', validator: { query: { ids: [1, 2] } }, body: 'ids' },
    { url: '/api/filter', validator: { query: { filter: { state: 'open' } } }, body: 'filter' },
    { url: '/api/dotted', validator: { body: { 'owner.name': 'Ada' } }, body: 'dotted' },
    { url: '/api/nested', validator: { body: { owner: { name: 'Ada' } } }, body: 'nested' },
  `,
    `import { readUpload } from 'portable'
async function describingFiles(body) {
  const described = new Map()
  for (const file of Object.values(body ?? {}).flat().filter((value) => value?.filepath)) {
    const hex = (await readUpload(file)).toString('hex')
    described.set(file.filepath, { name: file.originalFilename, type: file.mimetype, hex })
  }
  return (_key, value) => described.get(value?.filepath) ?? value
}`,
  ),
}

type Part = [headers: string, content: string | number[]]

function partsOf(...parts: Part[]): Buffer {
  const pieces = parts.flatMap(([headers, content]) => [
    Buffer.from(`--b\r\nContent-Disposition: form-data; ${headers.replaceAll('\n', '\r\n')}\r\n\r\n`),
    typeof content === 'string' ? Buffer.from(content) : Buffer.from(content),
    Buffer.from('\r\n'),
  ])
  return Buffer.concat([...pieces, Buffer.from('--b--\r\n')])
}

const repeated = (count: number, field: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => field(index))

const GBK = [0xd6, 0xd0, 0xce, 0xc4]

forSourceAndBuilt('forms as clients send them', (target) => {
  const app = useApp(target, { files, tolerate: [/\[mockdock\] POST \/api\/echo 4\d\d /] })
  const send = (type: string, body: string | Buffer) => app.post('/api/echo', typed(type, body))
  const bodyOf = async (type: string, body: string | Buffer) => (await send(type, body)).json.body

  describe('URL-encoded', () => {
    test.for([
      ['id', () => 'id'],
      ['id[]', () => 'id[]'],
      ['id[0]', (index: number) => `id[${index}]`],
    ] as const)('%s is a list at any length', async ([, nameOf]) => {
      for (const count of [20, 21, 1200]) {
        const form = repeated(count, (index) => `${nameOf(index)}=${index}`).join('&')
        expect(await bodyOf(FORM, form)).toEqual({ id: repeated(count, String) })
      }
    })

    test('a long list of rows is a list, and a map by id keeps its keys', async () => {
      const rows = repeated(30, (index) => `rows[${index}][n]=${index}`).join('&')
      const body = await bodyOf(FORM, `${rows}&users[42]=Ada`)
      expect(body.rows).toEqual(repeated(30, String).map((n) => ({ n })))
      expect(body.users).toEqual({ 42: 'Ada' })
    })

    test.for([
      ['q[5]=yes&q[7]=no', { 5: 'yes', 7: 'no' }],
      ['q[1]=a&q[2]=b', { 1: 'a', 2: 'b' }],
      ['q[1]=b&q[0]=a', ['a', 'b']],
      ['q[0]=a&q[2]=c&q[30]=d', { 0: 'a', 2: 'c', 30: 'd' }],
      ['q.3.n=a&q[0][tags][4]=b', { 0: { tags: { 4: 'b' } }, 3: { n: 'a' } }],
      ['q[3][]=a&q[3][]=b&q[4]=c&q[4]=d', { 3: ['a', 'b'], 4: ['c', 'd'] }],
    ] as const)('%s keeps its indexes', async ([form, q]) => {
      expect(await bodyOf(FORM, form)).toEqual({ q })
    })

    test('every field is kept up to the limit, and more are a 413', async () => {
      const form = (count: number) => repeated(count, (index) => `f${index}=1`).join('&')
      expect(Object.keys(await bodyOf(FORM, form(10_000)))).toHaveLength(10_000)
      expect(await send(FORM, form(10_001))).toMatchObject({
        status: 413,
        json: { error: expect.stringContaining('parameterLimit') },
      })
    })

    test('a name nests to the limit, and a deeper one is a 400', async () => {
      expect(await bodyOf(FORM, 'a[b][c][d][e][f][g]=1')).toEqual({
        a: { b: { c: { d: { e: { f: { g: '1' } } } } } },
      })
      expect((await send(FORM, `a${'[b]'.repeat(100)}=1`)).json.error).toContain('100 levels')
    })

    test.for([
      ['; charset=gbk', '%D6%D0=%D6%D0%CE%C4+a', { 中: '中文 a' }],
      ['; charset=Shift_JIS', 'a=%83A', { a: 'ア' }],
      ['; charset=ISO-8859-1', 'a=caf%E9', { a: 'café' }],
      ['; charset=ISO-8859-1', 'a=caf%C3%A9', { a: 'cafÃ©' }],
      ['', '_charset_=windows-1251&a=%E4%E0', { _charset_: 'windows-1251', a: 'да' }],
      ['', 'constructor=a&valueOf=b', { constructor: 'a', valueOf: 'b' }],
    ] as const)('%s %s is read', async ([label, form, body]) => {
      expect((await send(FORM + label, form)).text).toBe(JSON.stringify({ body }))
    })

    test('an unknown charset is a 415', async () => {
      expect((await send(`${FORM}; charset=nope`, 'a=1')).status).toBe(415)
    })
  })

  test.for([
    ['application/xml', '<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1'],
    ['text/xml', '<?xml version="1.0" encoding="utf-16"?><a>é</a>', 'utf8'],
    ['text/plain', '\ufeffé', 'utf16le'],
  ] as const)('%s with no charset is read as it says itself: %s', async ([type, text, encoding]) => {
    expect(await bodyOf(type, Buffer.from(text, encoding))).toBe(text.replace('\ufeff', ''))
  })

  test('text with bytes that its charset does not have is a 400', async () => {
    expect((await send('text/plain', Buffer.from([0x61, 0xe9]))).json.error).toContain('not valid UTF-8')
  })

  describe('multipart', () => {
    test.for<[string, Part, unknown]>([
      ['8bit', ['name="a"\nContent-Transfer-Encoding: 8bit', 'é'], 'é'],
      ['7BIT', ['name="a"\nContent-Transfer-Encoding: 7BIT', 'e'], 'e'],
      ['binary', ['name="a"\nContent-Transfer-Encoding: binary', '中文'], '中文'],
      ['base64', ['name="a"\nContent-Transfer-Encoding: base64', 'w6k='], 'é'],
      [
        'base64 in lines',
        ['name="a"\nContent-Transfer-Encoding: base64', 'U2hp\r\ncCBh\r\naG95\r\nIQ==\r\n'],
        'Ship ahoy!',
      ],
      [
        'base64 of one line',
        ['name="a"\nContent-Transfer-Encoding: base64', 'U2hpcCBh\r\naG95'],
        'Ship ahoy',
      ],
      ['a checksum', ['name="a"\nContent-MD5: 4WcXl8UuFfdjOAtF6EHsMg==\nX_Try: 2', 'e'], 'e'],
      ['folded headers', ['\n name="a"\nContent-Type:\ttext/plain;\n\tcharset=gbk', GBK], '中文'],
      ['a type and no filename', ['name=a\nContent-Type: text/plain; charset=utf-8', 'é'], 'é'],
      ['JSON and no filename', ['name="a"\nContent-Type: application/json', '{"n":1}'], '{"n":1}'],
      ['its own charset', ['name="a"\nContent-Type: text/plain; charset=gbk', GBK], '中文'],
      [
        'a filename and no type',
        ['name="a"; filename="x.bin"', [0, 255]],
        { name: 'x.bin', type: 'text/plain', hex: '00ff' },
      ],
      [
        'bytes that are no text',
        ['name="a"\nContent-Type: image/png', [137, 0]],
        { name: null, type: 'image/png', hex: '8900' },
      ],
    ])('a part with %s', async ([, part, value]) => {
      expect(await bodyOf(MULTIPART, partsOf(part))).toEqual({ a: [value] })
    })

    test.for([
      ['filename="报告.txt";name="a"', '报告.txt'],
      [`name=a; filename="=?utf-8?B?w6k=?="; filename*=utf-8''caf%C3%A9.txt`, 'café.txt'],
      ['name="a"; filename="C:\\Users\\ada\\a.txt"', 'a.txt'],
      ['name="a"; filename="say %22hi%22.txt"', 'say "hi".txt'],
      ['name="a"; filename="say \\"hi\\".txt"', 'say "hi".txt'],
    ])('%s names the file', async ([disposition, name]) => {
      expect(await bodyOf(MULTIPART, partsOf([disposition!, 'x']))).toMatchObject({ a: [{ name }] })
    })

    test("the form's charset is its label or its _charset_ field", async () => {
      expect(await bodyOf(`${MULTIPART}; charset=gbk`, partsOf(['name="a"', GBK]))).toEqual({ a: ['中文'] })
      const named = partsOf(['name="_charset_"', 'gbk'], ['name="a"', GBK])
      expect((await bodyOf(MULTIPART, named)).a).toEqual(['中文'])
    })

    test('every field is kept up to the limit, and more are a 413', async () => {
      const form = (count: number) => partsOf(...repeated(count, String).map((n): Part => ['name="id"', n]))
      expect(await bodyOf(MULTIPART, form(1200))).toEqual({ id: repeated(1200, String) })
      expect((await send(MULTIPART, form(10_001))).json.error).toContain('maxFields')
    })

    test.for([
      ['no name', 'filename="a"', /no name/],
      ['an unknown transfer encoding', 'name="a"\nContent-Transfer-Encoding: rot13', /base64/],
    ] as const)('a part with %s is a 400', async ([, headers, error]) => {
      const reply = await send(MULTIPART, partsOf([headers, 'x']))
      expect(reply).toMatchObject({ status: 400, json: { error: expect.stringMatching(error) } })
    })
  })

  test('a validator takes any spelling of a name', async () => {
    for (const query of ['ids[]=1&ids[]=2', 'ids%5B0%5D=1&ids%5B1%5D=2', 'ids=1&ids=2'])
      expect(await app.mocked(`/api/ids?${query}`)).toBe('ids')
    expect(await app.mocked('/api/ids?ids[]=1&ids[]=3')).toBeUndefined()
    expect(await app.mocked('/api/filter?filter[state]=open')).toBe('filter')
    for (const mock of ['dotted', 'nested']) {
      for (const name of ['owner.name', 'owner[name]']) {
        expect(await app.mocked(`/api/${mock}`, { method: 'POST', ...typed(FORM, `${name}=Ada`) })).toBe(mock)
        const upload = typed(MULTIPART, partsOf([`name="${name}"`, 'Ada']))
        expect(await app.mocked(`/api/${mock}`, { method: 'POST', ...upload })).toBe(mock)
      }
    }
  })

  test('no damaged body ends the server, hangs, or is blamed on the mock', async () => {
    const samples: [string, Buffer][] = [
      ['application/json', Buffer.from('{"a":[1,{"__proto__":{"b":"é"}}],"n":9007199254740993}')],
      [FORM, Buffer.from('a[b][]=1&a[b][]=%E4%B8&c.d=2&c=3&[]=4&_charset_=gbk')],
      ['text/plain', Buffer.from('héllo')],
      ...[1, 2, 3].map((): [string, Buffer] => [
        MULTIPART,
        partsOf(
          ['name="_charset_"\nContent-Transfer-Encoding: 8bit', 'gbk'],
          ['name="f"; filename="a.txt"\nContent-Type: text/plain\nContent-Transfer-Encoding: base64', 'w6k='],
          ['name="g"\nContent-Type: image/png', [137, 0]],
        ),
      ]),
    ]
    const insert = fc.oneof(
      fc.uint8Array({ maxLength: 3 }).map((bytes) => Buffer.from(bytes)),
      fc
        .constantFrom('\r\n', '--b', '"', '\0', ';', '%', '&#999999;', '/../', '__proto__')
        .map((text) => Buffer.from(text)),
    )
    const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(6), insert), { maxLength: 3 })
    const charset = fc.constantFrom(
      '',
      '',
      '; charset=gbk',
      '; charset=utf-16',
      '; charset=hex',
      '; charset=__proto__',
    )
    const coding = fc.constantFrom('none', 'none', 'gzip', 'cut gzip')
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...samples),
        edits,
        charset,
        coding,
        async ([type, sample], changes, label, packing) => {
          let body = changes.reduce((bytes, [place, cut, added]) => {
            const at = place % (bytes.length + 1)
            return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)])
          }, sample)
          if (packing !== 'none') body = gzipSync(body).subarray(0, packing === 'gzip' ? undefined : -12)
          const headers = {
            'content-type': type + label,
            ...(packing !== 'none' && { 'content-encoding': 'gzip' }),
          }
          expect([200, 400, 415]).toContain((await app.post('/api/echo', { headers, body })).status)
        },
      ),
      { seed: Number(process.env.MOCKDOCK_SEED ?? 12), numRuns: Number(process.env.MOCKDOCK_RUNS ?? 300) },
    )
  })
})
