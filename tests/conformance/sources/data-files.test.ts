import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const savedAs = {
  clean: (text: string) => text,
  bom: (text: string) => `\ufeff${text}`,
  crlf: (text: string) => text.replaceAll('\n', '\r\n'),
  cr: (text: string) => text.replaceAll('\n', '\r'),
  'utf16-le': (text: string) => utf16(`\ufeff${text}`),
  'utf16-be': (text: string) => utf16(`\ufeff${text}`).swap16(),
}

const rows = [
  { code: '007', port: 'Malmö, Süd' },
  { code: '1.50', port: '{{ "as is" }}' },
]
const csv = 'code,port\n007,"Malmö, Süd"\n1.50,"{{ ""as is"" }}"\n'
const tables = {
  ...Object.fromEntries(Object.entries(savedAs).map(([way, save]) => [`${way}.csv`, save(csv)])),
  'semicolons.csv': 'code;port\n007;Malmö, Süd\n1.50;{{ "as is" }}',
  'tabs.tsv': 'code\tport\n007\tMalmö, Süd\n1.50\t{{ "as is" }}\n',
  'sep-line.csv': 'sep=;\ncode;port\n007;Malmö, Süd\n1.50;{{ "as is" }}\n',
  'blank-lines.csv': `\n,\n${csv.replaceAll('\n', '\n\n')},\n`,
  'padded.csv': 'code , port,\n 007 , "Malmö, Süd",\n1.50,{{ "as is" }} ,\n',
  'UPPER.CSV': csv,
}

const documents = {
  json: '{\n  // A comment\n  "port": "Malmö",\n  "berths": [1, 2,],\n}\n',
  json5: `// A comment\n{ port: 'Malmö',\n berths: [1, 2] }\n`,
  yaml: '# A comment\nport: Malmö\nberths:\n  - 1\n  - 2\n',
}
const documentFiles = Object.entries(documents).flatMap(([extension, text]) =>
  Object.entries(savedAs).map(([way, save]) => [`${extension}-${way}.${extension}`, save(text)] as const),
)

const files = {
  ...Object.fromEntries(documentFiles.map(([name, content]) => [`mock/routes/api/${name}`, content])),
  ...Object.fromEntries(Object.entries(tables).map(([name, content]) => [`mock/data/${name}`, content])),
  'mock/tables.mock.json': JSON.stringify(
    Object.keys(tables).map((name) => ({ url: `/api/table/${name}`, template: { $file: `data/${name}` } })),
  ),
  'mock/one.mock.yml': 'url: /api/one\nbody: { country: NO, day: 2030-01-02, text: "{{ 1 + 1 }}" }',
  'mock/LOUD.MOCK.YAML': 'url: /api/loud\nbody: [loud]',
  'mock/empty.mock.yaml': '# Nothing yet\n',
  'mock/documents.mock.yaml': '---\nurl: /api/first\nbody: [1]\n---\nurl: /api/second\nbody: [2]\n---\n',
  'mock/anchors.mock.yaml': `
- &login
  url: /api/login
  method: post
  status: 401
  headers: { X-Realm: harbour }
  body: &refused { ok: false }
- <<: *login
  validator: { body: { user: ada } }
  status: 200
  body: { ok: true, before: *refused }
`,
  'mock/wrapped.mock.json':
    '{ "$schema": "./schema.json", "mocks": [{ "url": "/api/wrapped", "body": [3] }] }',
  'mock/data/settings.yaml': 'open: true',
  'mock/imports.mock.ts': `import rows from './data/clean.csv'
    import settings from './data/settings.yaml'
    export default { url: '/api/imported', body: { rows, settings } }`,
}

forSourceAndBuilt('data files', (target) => {
  const app = useApp(target, {
    options: { prefix: '/api' },
    files,
    tolerate: [/empty\.mock\.yaml gives no mock/],
  })

  test.for([
    ['/api/one', { country: 'NO', day: '2030-01-02', text: '{{ 1 + 1 }}' }],
    ['/api/loud', ['loud']],
    ['/api/first', [1]],
    ['/api/second', [2]],
    ['/api/wrapped', [3]],
    ['/api/imported', { rows, settings: { open: true } }],
  ] as const)('%s', async ([path, json]) => {
    expect((await app.get(path)).json).toEqual(json)
  })

  test('YAML has the fields of code, with anchors and merges', async () => {
    const known = await app.post('/api/login', { json: { user: 'ada' } })
    expect([known.status, known.headers['x-realm']]).toEqual([200, 'harbour'])
    expect(known.json).toEqual({ ok: true, before: { ok: false } })
    expect((await app.post('/api/login', { json: { user: 'bob' } })).status).toBe(401)
  })

  test.for(documentFiles.map(([name]) => name))('the route file %s reads as the clean one', async (name) => {
    expect((await app.get(`/api/${name}`)).json).toEqual({ port: 'Malmö', berths: [1, 2] })
  })

  test.for(Object.keys(tables))('the table %s reads as the clean one', async (name) => {
    expect((await app.get(`/api/table/${name}`)).json).toEqual(rows)
  })
})
