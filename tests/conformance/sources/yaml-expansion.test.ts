import { expect, test } from 'vitest'
import { forOneDevServer, forOneTarget, startApp, useApp } from '../../harness/index.ts'

function tenfold(seed: string, levels: number, wrap = (list: string) => list): string {
  const lines = Array.from(
    { length: levels },
    (_, level) => `x-${level + 1}: &l${level + 1} ${wrap(`[${Array(10).fill(`*l${level}`).join(', ')}]`)}`,
  )
  return [`x-0: &l0 ${seed}`, ...lines, ''].join('\n')
}

const BOMB = tenfold('[]', 9)
const CONTRACT = 'openapi: 3.1.0\npaths: {}\n'
const PADDING = `# ${'x'.repeat(70_000)}\n`
const LARGE = '2 million values'
const DEEP = '500 levels'

const refused: Record<string, [text: string, limit: string]> = {
  'mock/lists.mock.yaml': [BOMB, LARGE],
  'mock/merges.mock.yaml': [tenfold('{}', 9, (list) => `{ <<: { a: ${list} } }`), LARGE],
  'mock/strings.mock.yaml': [tenfold('x'.repeat(60_000), 4), LARGE],
  'mock/documents.mock.yaml': [Array(50).fill(tenfold('[]', 5)).join('---\n'), LARGE],
  'mock/flow.mock.yaml': ['['.repeat(600) + ']'.repeat(600), DEEP],
  'mock/block.mock.yaml': [`${'- '.repeat(20_000)}x\n- y`, DEEP],
  'mock/routes/api/route.yaml': [BOMB, LARGE],
  'mock/imported.yaml': [BOMB, LARGE],
  'mock/included.yaml': [BOMB, LARGE],
  'small.yaml': [CONTRACT + BOMB, LARGE],
  'large.yaml': [CONTRACT + BOMB + PADDING, LARGE],
  'large-strings.yaml': [CONTRACT + tenfold('x'.repeat(70_000), 4), LARGE],
}

forOneDevServer('YAML that expands too far', (target) => {
  const app = useApp(target, {
    options: { openapi: ['small.yaml', 'large.yaml', 'large-strings.yaml'] },
    files: {
      ...Object.fromEntries(Object.entries(refused).map(([file, [text]]) => [file, text])),
      'mock/importer.mock.ts': `import body from './imported.yaml'\nexport default { url: '/api/importer', body }`,
      'mock/includer.mock.yaml': 'url: /api/includer\ntemplate: { $file: ./included.yaml }',
      ...Object.fromEntries(
        Array.from({ length: 9 }, (_, level) => [
          `mock/level-${level}.yaml`,
          `- $file: level-${level + 1}.yaml\n`.repeat(10),
        ]),
      ),
      'mock/level-9.yaml': '[]',
      'mock/levels.mock.yaml': 'url: /api/levels\ntemplate: { $file: level-0.yaml }',
      'mock/honest.mock.yaml': `url: /api/honest\nbody:\n- &row { a: 1, b: 2 }\n${'- { <<: *row, b: 3 }\n'.repeat(2000)}`,
    },
    tolerate: [/2 million values|500 levels|10,000 times/],
  })

  test.for(Object.keys(refused))('%s is refused, with the limit', async (file) => {
    expect(await app.log.waitFor('[mockdock]', file)).toContain(refused[file]![1])
  })

  test('so are files that include each other tenfold', async () => {
    expect(await app.log.waitFor('[mockdock]', 'mock/level-')).toContain('10,000 times')
  })

  test('many honest aliases are served', async () => {
    const rows = (await app.get('/api/honest')).json as object[]
    expect([rows.length, rows.at(-1)]).toEqual([2001, { a: 1, b: 3 }])
  })
})

forOneTarget('a contract whose references multiply', (target) => {
  test('answers with a warning', async () => {
    const names = 'abcdefghij'.split('')
    const level = (depth: number) => ({
      type: 'object',
      required: names,
      properties: Object.fromEntries(
        names.map((name) => [
          name,
          depth === 9 ? { type: 'string' } : { $ref: `#/definitions/${depth + 1}` },
        ]),
      ),
    })
    const document = {
      swagger: '2.0',
      paths: { '/deep': { get: { responses: { 200: { schema: { $ref: '#/definitions/0' } } } } } },
      definitions: Object.fromEntries(names.map((_, depth) => [depth, level(depth)])),
    }
    const app = await startApp(target, {
      files: { 'api.json': JSON.stringify(document) },
      options: { openapi: 'api.json', build: { log: 'warn' } },
    })
    expect((await app.get('/deep')).json).toEqual({})
    await app.log.waitFor('GET /deep', /example/)
  })
})
