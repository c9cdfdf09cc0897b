import { expect, test } from 'vitest'
import { forSourceAndBuilt, mockFile, useApp } from '../../harness/index.ts'

const yaml = String.raw`
- url: /api/teams/:id
  seed: 7
  template:
    id: "{{ params.id }}"
    title: "Team {{ params.id }}, page {{ query.page ?? 1 }}"
    members:
      $repeat: 3
      $item: { n: "{{ index }}", name: "{{ faker.person.fullName() }}", age: "{{ faker.number.int({ min: 18, max: 60 }) }}" }
    plan: { $if: "query.pro == 'yes'", $then: pro, $else: free }
    countries: { $file: ./data/countries.csv }
- url: /api/unseeded
  template: ["{{ faker.string.uuid() }}"]
- url: /api/request
  template: { body: "{{ body }}", text: "{{ query.q }}!", header: "{{ headers['x-a'] }}", cookie: "{{ cookies.desk }}", now: "{{ now }}" }
- url: /api/types
  template: ["{{ 1 + 1 }}", "{{ null }}", "{{ { a: { b: '}}' }} }}", " {{ 1 }}", "{{ [1] }}{{ query.none }}", '\{{ 1 }} {{ 2 }}']
- url: /api/optional
  template: { key: { $if: query.on, $then: 1 }, list: [{ $if: "{{ query.on }}", $then: 1 }, 2] }
- url: /api/each
  template:
    $each: body.lines
    $item: { at: "{{ index }}", marks: { $repeat: item.count, $item: "{{ item.name }}{{ index }}" }, after: "{{ index }}" }
- url: /api/range
  template: { $repeat: [2, 4], $item: x }
- url: /api/many
  template: { $repeat: query.rows, $item: { $repeat: "query.cells ?? 0", $item: 1 } }
- url: /api/included/:id
  template: { $file: data/outer.json }
- url: /api/keys
  template: { $ref: "#/a", __proto__: "{{ 1 }}" }
- url: /api/literal
  body: { a: "{{ 1 + 1 }}", b: { $file: ./data/countries.csv } }
- url: /api/xml
  template: <?xml version="1.0"?><a b="{{ query.q }}">{{ query.q }}</a>
- url: /api/prefixed
  template: <p:a>{{ query.q }}</p:a>
- url: /api/html
  template: <li>{{ query.q }}</li>
- url: /api/rss
  type: rss
  template: <rss>{{ query.q }}</rss>
- url: /api/lone
  type: html
  template: "{{ query.q }}"
- url: /api/page
  template: { $file: ./data/page.html }
- url: /api/mail
  template: { html: { $file: ./data/page.html } }
- url: /api/text
  type: text
  template: <{{ query.q }}>
- url: /api/image
  type: svg
  template: "{{ placeholderImage({ width: query.w, height: 20, text: query.q }) }}"
- url: /api/unknown
  template: ["Hello {{guest}}"]
`

const code = mockFile(
  `{ url: '/api/code/:id', template: {
    deep: [{ id: ({ params }) => params.id, late: async () => 'late', promised: Promise.resolve(1) }],
    rows: { $repeat: 2, $item: async (_, { index }) => index },
    text: '{{ Promise.resolve(1) }} of 2',
    data: () => '{{ 1 + 1 }}',
    countries: { $file: './data/countries.csv' },
  } },
  { url: '/api/awaited', seed: 1, template: {
    $each: async () => ['a', 'b'],
    $item: {
      item: '{{ item }}',
      hidden: { $if: async () => false, $then: 1 },
      list: [{ $if: Promise.resolve(false), $then: 1 }, 2],
      ids: { $repeat: Promise.resolve(1), $item: { of: async (_, { item }) => item, id: '{{ faker.string.uuid() }}' } },
    },
  } },
  { url: '/api/rejects', template: { a: [async () => { throw new Error('no berth') }] } },
  { url: '/api/code-image', type: 'svg', body: placeholderImage({ width: 64 }) }`,
  `import { placeholderImage } from '@mockdock/core'`,
)

const countries = [{ code: '047', name: 'Norway' }]
const markup = `<i a="'">&`
const escaped = '&lt;i a=&quot;&#39;&quot;&gt;&amp;'

forSourceAndBuilt('templates', (target) => {
  const app = useApp(target, {
    options: { prefix: '/api' },
    files: {
      'mock/templates.mock.yaml': yaml,
      'mock/code.mock.ts': code,
      'mock/data/countries.csv': 'code,name\n047,Norway\n',
      'mock/data/outer.json': '{ "id": "{{ params.id }}", "inner": { "$file": "./parts/inner.yaml" } }',
      'mock/data/parts/inner.yaml':
        '$each: { $file: ../countries.csv }\n$item: "{{ item.name }} {{ params.id }}"',
      'mock/data/page.html': '<!DOCTYPE html>{{ query.q }}',
    },
  })
  const json = async (path: string) => (await app.get(path)).json

  test('fills in a template with each kind of part', async () => {
    const member = (n: number) => ({
      n,
      name: expect.stringMatching(/\w \w/),
      age: expect.toSatisfy((age) => Number.isInteger(age) && age >= 18 && age <= 60),
    })
    const members = [0, 1, 2].map(member)
    expect(await json('/api/teams/4')).toEqual({
      id: '4',
      title: 'Team 4, page 1',
      members,
      plan: 'free',
      countries,
    })
    expect(await json('/api/teams/4?page=2&pro=yes')).toMatchObject({ title: 'Team 4, page 2', plan: 'pro' })
  })

  test.for([
    ['/api/types', [2, null, { a: { b: '}}' } }, ' 1', '[1]', '{{ 1 }} 2']],
    ['/api/optional', { list: [2] }],
    ['/api/optional?on=1', { key: 1, list: [1, 2] }],
    ['/api/many?rows=2&cells=1', [[1], [1]]],
    ['/api/included/9', { id: '9', inner: ['Norway 9'] }],
    ['/api/literal', { a: '{{ 1 + 1 }}', b: { $file: './data/countries.csv' } }],
  ] as const)('%s', async ([path, expected]) => {
    expect(await json(path)).toEqual(expected)
  })

  test('keys that are not directives are kept', async () => {
    expect(await app.mocked('/api/keys')).toBe('{"$ref":"#/a","__proto__":1}')
  })

  test('reads each part of the request, as data only', async () => {
    const body = {
      sum: '{{ 1 + 1 }}',
      file: { $file: './data/countries.csv' },
      list: { $repeat: 2, $item: 1 },
    }
    const headers = { 'x-a': '{{ 2 }}', cookie: 'a=1; desk=S%C3%BCd' }
    const before = Date.now()
    const { json: echo } = await app.post(`/api/request?q=${encodeURIComponent('{{ 1 + 1 }}')}`, {
      json: body,
      headers,
    })
    expect(echo).toMatchObject({ body, text: '{{ 1 + 1 }}!', header: '{{ 2 }}', cookie: 'Süd' })
    expect(Date.parse(echo.now)).toBeGreaterThanOrEqual(before)
  })

  test('loops nest, each with its own index', async () => {
    const lines = [
      { name: 'a', count: 2 },
      { name: '{{ 1 }}', count: 1 },
    ]
    expect((await app.post('/api/each', { json: { lines } })).json).toEqual([
      { at: 0, marks: ['a0', 'a1'], after: 0 },
      { at: 1, marks: ['{{ 1 }}0'], after: 1 },
    ])
  })

  test('[min, max] gives every count between them, and no other', async () => {
    const counts = new Set<number>()
    for (let turn = 0; turn < 20 || counts.size < 3; turn++) counts.add((await json('/api/range')).length)
    expect(counts).toEqual(new Set([2, 3, 4]))
  })

  test('repeats up to 100,000 items', async () => {
    expect(await json('/api/many?rows=100000')).toHaveLength(100_000)
  })

  test.for([
    ['rows=100001', '100,000'],
    ['rows=1e15', '100,000'],
    ['rows=1000&cells=1000', '100,000'],
    ['rows=-1', 'whole number'],
    ['rows=some', 'whole number'],
  ])('$repeat with %s is a 400', async ([query, reason]) => {
    const reply = await app.get(`/api/many?${query}`)
    expect([reply.status, reply.json.error]).toEqual([400, expect.stringContaining(reason)])
    await app.log.waitFor('[mockdock]', reason)
  })

  test('a seed gives the same data for the same path and query, and only then', async () => {
    const paths = [
      '/api/teams/1',
      '/api/teams/2',
      '/api/teams/1?a=1&b=2',
      '/api/teams/1?b=2&a=1',
      '/api/teams/1',
    ]
    const [first, otherPath, query, reordered, again] = await Promise.all(
      paths.map(async (path) => (await json(path)).members),
    )
    expect([again, reordered]).toEqual([first, query])
    expect(otherPath).not.toEqual(first)
    expect(query).not.toEqual(first)
  })

  test('a seeded mock does not fix the data of an unseeded one', async () => {
    const afterSeeded = () => json('/api/teams/1').then(() => json('/api/unseeded'))
    expect(await afterSeeded()).not.toEqual(await afterSeeded())
  })

  test.for([
    ['xml', 'xml', `<?xml version="1.0"?><a b="${escaped}">${escaped}</a>`],
    ['prefixed', 'xml', `<p:a>${escaped}</p:a>`],
    ['html', 'text/html', `<li>${escaped}</li>`],
    ['rss', 'application/rss+xml', `<rss>${escaped}</rss>`],
    ['lone', 'text/html', escaped],
    ['page', 'text/html', `<!DOCTYPE html>${escaped}`],
    ['mail', 'application/json', `{"html":"<!DOCTYPE html>${escaped}"}`],
    ['text', 'text/plain', `<${markup}>`],
  ])('the string template "%s" is sent as %s, with values escaped to suit', async ([name, type, text]) => {
    const reply = await app.get(`/api/${name}?q=${encodeURIComponent(markup)}`)
    expect([reply.headers['content-type'], reply.text]).toEqual([expect.stringContaining(type), text])
  })

  test('placeholderImage gives an SVG, in a template and in code', async () => {
    const image = await app.get(`/api/image?w=120&q=${encodeURIComponent(markup)}`)
    expect(image.headers['content-type']).toContain('image/svg+xml')
    expect(image.text).toMatch(/^<svg [^>]*width="120" height="20"/)
    expect(image.text).toContain(`>${escaped}</text>`)
    expect(await app.mocked('/api/image?w=%22%3E')).toMatch(/^<svg [^>]*width="300"/)
    expect(await app.mocked('/api/code-image')).toContain('>64×64</text>')
  })

  test('in code, functions and promises stand at any depth', async () => {
    expect(await json('/api/code/5')).toEqual({
      deep: [{ id: '5', late: 'late', promised: 1 }],
      rows: [0, 1],
      text: '1 of 2',
      data: '{{ 1 + 1 }}',
      countries,
    })
  })

  test('$each, $repeat and $if wait for a promise, and stay seeded', async () => {
    const [first, second] = await Promise.all([json('/api/awaited'), json('/api/awaited')])
    expect(first).toEqual(
      ['a', 'b'].map((item) => ({ item, list: [2], ids: [{ of: item, id: expect.any(String) }] })),
    )
    expect(first[0].ids[0].id).not.toBe(first[1].ids[0].id)
    expect(second).toEqual(first)
  })

  test.for([
    ['rejects', 'code.mock.ts', 'no berth'],
    ['unknown', 'templates.mock.yaml', '{{ guest }}: guest is not defined. Write \\{{ for literal braces'],
  ])('the failing template "%s" is a 500 that names its file', async ([name, file, reason]) => {
    const reply = await app.get(`/api/${name}`)
    expect([reply.status, reply.json.error]).toEqual([500, expect.stringContaining(reason)])
    await app.log.waitFor(file, reason)
  })
})
