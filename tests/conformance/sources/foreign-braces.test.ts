import { expect, test } from 'vitest'
import { forOneDevServer, forSourceAndBuilt, useApp } from '../../harness/index.ts'

const texts = {
  i18next: ['Hello {{name}}', '{{count}} items', '{{- html}}', '{{val, number}}', 'No match for {{query}}'],
  search: ['No match for {{query}}', '{{ cookies }} left'],
  one: ['{{name}}'],
  positions: ['{{0}} of {{1}}'],
  icu: ['{count, plural, one {{name} is} other {{name} and # are}}'],
  handlebars: ['{{#each users}}{{this.name}}{{/each}}{{> footer}}{{{body}}}'],
  vue: ['{{ item.title }} {{ index + 1 }}'],
  book: ['{{ book.title }}'],
  angular: [`{{ 'HOME.TITLE' | translate }} {{ now | date: 'short' }}`],
  chinese: ['{{名前}}'],
}
const HELPERS = { templates: { helpers: './mock/zz-helpers.ts' } }

forSourceAndBuilt('braces in a route file', (target) => {
  const app = useApp(target, {
    options: HELPERS,
    files: {
      ...Object.fromEntries(
        Object.entries(texts).map(([name, value]) => [`mock/routes/api/${name}.json`, JSON.stringify(value)]),
      ),
      'mock/zz-helpers.ts': `export const brand = 'Acme'`,
      'mock/routes/api/helped.json': '["{{ brand }}"]',
      'mock/routes/api/plain.json':
        '["{{ 1 + 1 }}", "{{ query }}", "{{ new Date(0).getTime() }}", "{{ [1].map((n) => n) }}"]',
      'mock/routes/api/escaped.yaml': `- '\\{{name}}'`,
      'mock/routes/api/typo.json': '["{{ query.id }}", "{{ nmae }}"]',
      'mock/text.mock.yaml': `url: /api/text\ntemplate: '{ "say": "{{ query.say }}", "all": {{ [1] }} }'`,
      'mock/routes/api/slip.json': '["{{ parms.id }}"]',
    },
    tolerate: [/is not defined/],
  })

  test.for(Object.entries(texts))('%s is served as written', async ([name, value]) => {
    expect((await app.get(`/api/${name}`)).json).toEqual(value)
  })

  test.for([
    ['helped', ['Acme']],
    ['plain', [2, {}, 0, [1]]],
    ['escaped', ['{{name}}']],
  ] as const)('%s is filled in', async ([name, value]) => {
    expect((await app.get(`/api/${name}`)).json).toEqual(value)
  })

  test('a value stays inside its quotes in JSON that is written as one string', async () => {
    const say = '", "admin": "yes\n'
    expect((await app.get(`/api/text?say=${encodeURIComponent(say)}`)).json).toEqual({ say, all: [1] })
  })

  test.for([
    ['typo', 'nmae'],
    ['slip', 'parms'],
  ])('a %s in a template is reported', async ([name, word]) => {
    expect(await app.get(`/api/${name}`)).toMatchObject({
      status: 500,
      text: expect.stringContaining(`${word} is not defined`),
    })
  })
})

forOneDevServer('a route file that names a helper', (target) => {
  const app = useApp(target, {
    options: HELPERS,
    files: {
      'mock/zz-helpers.ts': 'export const other = 1',
      'mock/routes/api/brand.json': '["{{ brand }}"]',
    },
  })

  test('becomes a template when the helper is added', async () => {
    expect((await app.get('/api/brand')).json).toEqual(['{{ brand }}'])
    app.write({ 'mock/zz-helpers.ts': `export const brand = 'Acme'` })
    await expect.poll(async () => (await app.get('/api/brand')).json).toEqual(['Acme'])
  })
})
