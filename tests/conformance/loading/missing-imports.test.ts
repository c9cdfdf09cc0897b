import { expect, test } from 'vitest'
import { forOneDevServer, useApp } from '../../harness/index.ts'

const importing = (name: string) => `// The list of users.
  import { ${name} as list } from './db'
  export default { url: '/api/users', body: () => ({ list }) }`

forOneDevServer('a misspelt import', (target) => {
  const app = useApp(target, {
    files: { 'mock/db.ts': `export const users = ['ann']`, 'mock/users.mock.ts': importing('usres') },
  })

  test('gets a warning with file and line, and works once it is mended', async () => {
    await app.log.waitFor('mock/users.mock.ts:2: mock/db.ts has no export "usres"', 'It exports "users".')
    expect(await app.mocked('/api/users')).toBe('{}')
    app.write({ 'mock/users.mock.ts': importing('users') })
    await expect.poll(() => app.mocked('/api/users')).toBe('{"list":["ann"]}')
  })
})
