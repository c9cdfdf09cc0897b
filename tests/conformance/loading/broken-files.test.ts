import { expect, test } from 'vitest'
import { forEachHost, useApp } from '../../harness/index.ts'

// Each file goes wrong on the line marked HERE.
const broken: Record<string, [source: string, message: RegExp]> = {
  'syntax.mock.ts': [`const a = 1\nconst b = = 2 // HERE`, /Unexpected/],
  'throws.mock.ts': [`type A = 1\n\nthrow new Error('load broke') // HERE`, /load broke/],
  'rejects.mock.ts': [`await 1\nawait Promise.reject(new Error('await broke')) // HERE`, /await broke/],
  'exits.mock.ts': [`const a = 1\nprocess.exit(1) // HERE`, /process\.exit/],
  'timer.mock.ts': [
    `const a = 1\nsetTimeout(() => { throw new Error('timer broke') }) // HERE`,
    /timer broke/,
  ],
  'floating.mock.ts': [`const a = 1\nPromise.reject(new Error('floating broke')) // HERE`, /floating broke/],
  'no-file.mock.ts': [`// A comment.\nimport a from './not-there' // HERE\nexport default a`, /not-there/],
  'no-package.mock.ts': [
    `// A comment.\nimport a from 'not-installed' // HERE\nexport default a`,
    /not-installed/,
  ],
  'malformed.mock.json': [`{\n  "url": "/api/json",\n  "body": HERE\n}`, /JSON|Unexpected|invalid/i],
}

// Each mock has a healthy neighbour in its file.
const invalid: Record<string, [mock: string, message: RegExp]> = {
  url: [`{ url: '/api/users/(' }`, /\/api\/users\/\(/],
  'url-type': [`{ url: 42 }`, /url/],
  method: [`{ url: '/api/x', method: 42 }`, /method/],
  status: [`{ url: '/api/x', status: 'teapot' }`, /status/],
  setup: [`{ url: '/ws/x', ws: true }`, /setup/],
}

const withNeighbour = (name: string, mock: string) => `import { defineMock } from '@mockdock/core'
export const neighbour = defineMock({ url: '/api/neighbour/${name}', body: 'served' })

export default defineMock(${mock}) // HERE`

const files = Object.fromEntries([
  ...Object.entries(broken).map(([name, [source]]) => [`mock/broken/${name}`, source]),
  ...Object.entries(invalid).map(([name, [mock]]) => [
    `mock/broken/${name}.mock.ts`,
    withNeighbour(name, mock),
  ]),
  [
    'mock/broken/typo.mock.ts',
    withNeighbour('typo', `{ url: '/api/typo', body: 'served', dealy: 1, mehtod: 'GET' }`),
  ],
  ['mock/healthy.mock.ts', `export default { url: '/api/healthy', body: 'healthy' }`],
])

forEachHost('broken files and settings', (host) => {
  const app = useApp(host, {
    files,
    options: { activeScenes: 'a' },
    tolerate: [/mock\/broken\/|activeScenes/],
  })

  test.for(Object.keys(broken))('%s is logged with its line, and the others are served', async (name) => {
    const entry = await app.log.waitFor('[mockdock]', app.placeOf(`mock/broken/${name}`, 'HERE'))
    expect(entry).toMatch(broken[name]![1])
    expect(await app.mocked('/api/healthy')).toBe('healthy')
  })

  test.for(Object.keys(invalid))(
    'an invalid %s is logged with its line, and its neighbour is served',
    async (name) => {
      const entry = await app.log.waitFor('[mockdock]', app.placeOf(`mock/broken/${name}.mock.ts`, 'HERE'))
      expect(entry.replace(/mock\/broken\/\S+/g, '')).toMatch(invalid[name]![1])
      expect(await app.mocked(`/api/neighbour/${name}`)).toBe('served')
    },
  )

  test('a misspelt field gets a warning with the right name, and the mock is served', async () => {
    expect(await app.log.waitFor('mock/broken/typo.mock.ts', 'dealy')).toContain('delay')
    await expect.poll(() => app.log.text).toMatch(/mehtod.*method/)
    expect(await app.mocked('/api/typo')).toBe('served')
  })

  test('a misspelt option gets a warning with the right name', async () => {
    expect(await app.log.waitFor('[mockdock]', 'activeScenes')).toMatch(/activeScene\b/)
  })
})
