import { expect, test } from 'vitest'
import { forOneDevServer, useApp } from '../../harness/index.ts'

const latin1 = (text: string) => Buffer.from(text, 'latin1')
const including = (file: string) => `{ "$file": "./${file}" }`
const tenfold = (level: number) =>
  `l${level + 1}: &l${level + 1} [${Array(10).fill(`*l${level}`).join(', ')}]`

/** A route's name, its content, and what the log must say. */
const faults: [string, string | Buffer, ...string[]][] = [
  ['comma.json', '{\n  "a": 1\n  "b": 2\n}', 'comma.json:3', 'syntax error'],
  ['indent.yaml', 'a:\n  b: 1\n\tc: 2', 'indent.yaml:3:1', 'a tab (U+0009)'],
  ['unquoted.yaml', 'a: 1\nid: {{ params.id }}', 'unquoted.yaml:2', 'in quotes'],
  ['unquoted-text.yaml', 'a: 1\nid: {{ params.id }} of 3', 'unquoted-text.yaml:2', 'in quotes'],
  ['tag.yaml', 'a: 1\nb: !include other.yaml', 'tag.yaml:2', 'in quotes'],
  ['alias.yaml', 'a: 1\nb: *missing', 'alias.yaml:2', 'missing'],
  [
    'endless.yaml',
    ['l0: &l0 x', ...Array.from({ length: 12 }, (_, level) => tenfold(level))].join('\n'),
    'endless.yaml',
    'alias',
  ],
  ['legacy.json', latin1('{\n"port": "Malmö" }'), 'legacy.json:2', 'Save it as UTF-8'],
  ['unmarked.json', Buffer.from('[1]', 'utf16le'), 'unmarked.json', 'UTF-16 with no byte order mark'],
  ['expression.yaml', 'a: 1\nb: "{{ 1 + }}"', 'expression.yaml:2', 'not a JavaScript expression'],
  ['unclosed.yaml', 'a: 1\nb: "{{ params.id"', 'unclosed.yaml:2', 'no closing'],
  ['no-item.yaml', 'a:\n  $repeat: 3', 'no-item.yaml:2', '$item'],
  ['count.yaml', 'a:\n  $repeat: [5, 2]\n  $item: x', 'count.yaml:2', '[min, max]'],
  ['no-then.yaml', 'a:\n  $if: query.a', 'no-then.yaml:2', '$then'],
  ['stray.yaml', '$if: query.a\n$than: 1', 'stray.yaml:2', '$than'],
  ['absent.json', including('_absent.json'), 'absent.json:1', '_absent.json'],
  ['cycle.json', including('_ping.json'), '_pong.json:1', 'cycle'],
  ['legacy-csv.json', including('_legacy.csv'), '_legacy.csv:2', 'Save it as UTF-8'],
  ['titled-csv.json', including('_titled.csv'), '_titled.csv:2', 'must be the header'],
  ['no-default.get.ts', 'export const body = 1', 'no-default.get.ts', 'default export'],
]

forOneDevServer('data files, broken and edited', (target) => {
  const app = useApp(target, {
    options: { prefix: '/api', templates: { helpers: './mock/_helpers.ts' } },
    files: {
      ...Object.fromEntries(faults.map(([name, content]) => [`mock/routes/api/bad/${name}`, content])),
      'mock/routes/api/bad/_ping.json': including('_pong.json'),
      'mock/routes/api/bad/_pong.json': including('_ping.json'),
      'mock/routes/api/bad/_legacy.csv': latin1('port\nMalmö'),
      'mock/routes/api/bad/_titled.csv': 'Ports of call\ncode,port\n1,Oslo',
      'mock/routes/api/good.json': '["good"]',
      'mock/routes/api/kept.yaml': '["{{ 1 + 1 }}"]',
      'mock/routes/api/note.txt': 'one',
      'mock/routes/api/helped.json': '["{{ greet() }}"]',
      'mock/_helpers.ts': `export const greet = () => 'hello'`,
      'mock/ports.mock.yaml': 'url: /api/ports\ntemplate: { $file: ../shared/ports.yaml }',
      'shared/ports.yaml': '$file: ./ports.csv',
      'shared/ports.csv': 'port\nOslo',
    },
    // One save can reach the watcher twice, and so be reported twice.
    // A request may also come between a file's removal and the reload.
    tolerate: [/routes\/api\/(bad\/|kept)/, /note\.txt: ENOENT/],
  })
  const answerTo = (path: string, method = 'GET') => expect.poll(() => app.mocked(path, { method }))

  test.for(faults)(
    '%s is named with its cause, and the other routes are served',
    async ([name, , ...said]) => {
      await app.log.waitFor('[mockdock]', ...said)
      expect(await app.mocked(`/api/bad/${name.split('.')[0]}`)).toBeUndefined()
      expect(await app.mocked('/api/good')).toBe('["good"]')
    },
  )

  test('a route file is added, edited, renamed and removed', async () => {
    app.write({ 'mock/routes/api/new/thing.json': '[1]' })
    await answerTo('/api/new/thing').toBe('[1]')
    app.write({ 'mock/routes/api/new/thing.json': '[2]' })
    await answerTo('/api/new/thing').toBe('[2]')
    app.rename('mock/routes/api/new/thing.json', 'mock/routes/api/new/thing.put.json')
    await answerTo('/api/new/thing', 'PUT').toBe('[2]')
    await answerTo('/api/new/thing').toBeUndefined()
    app.remove('mock/routes/api/new')
    await answerTo('/api/new/thing', 'PUT').toBeUndefined()
  })

  test('a file of bytes is edited and removed', async () => {
    app.write({ 'mock/routes/api/note.txt': 'two' })
    await answerTo('/api/note').toBe('two')
    app.remove('mock/routes/api/note.txt')
    await answerTo('/api/note').toBeUndefined()
  })

  test('a file that is included at second hand is watched', async () => {
    expect(await app.mocked('/api/ports')).toBe('[{"port":"Oslo"}]')
    app.write({ 'shared/ports.csv': 'port\nRiga' })
    await answerTo('/api/ports').toBe('[{"port":"Riga"}]')
  })

  test('a missing $file is picked up when it appears', async () => {
    app.write({ 'mock/routes/api/bad/_absent.json': '["here"]' })
    await answerTo('/api/bad/absent').toBe('["here"]')
  })

  test('the helpers are watched', async () => {
    expect(await app.mocked('/api/helped')).toBe('["hello"]')
    app.write({ 'mock/_helpers.ts': `export const greet = () => 'ahoy'` })
    await answerTo('/api/helped').toBe('["ahoy"]')
  })

  test('a template that does not compile keeps the last good version', async () => {
    app.write({ 'mock/routes/api/kept.yaml': '\n["{{ 1 + }}"]' })
    await app.log.waitFor('kept.yaml:2', 'not a JavaScript expression')
    expect(await app.mocked('/api/kept')).toBe('[2]')
    app.write({ 'mock/routes/api/kept.yaml': '["{{ 1 + 2 }}"]' })
    await answerTo('/api/kept').toBe('[3]')
  })
})
