import { expect, test } from 'vitest'
import { mockFile } from '../../harness/project.ts'
import { useChromium } from '../chromium.ts'
import { useSite } from './site.ts'

const open = useChromium()
const site = useSite(
  {
    files: {
      'mock/echo.mock.ts': mockFile(
        `{ url: '/api/echo/:id', body: ({ params, body }) => ({ params, body }) }`,
      ),
    },
  },
  { base: '/demo/' },
)

test.each(['/api/echo/7', '/demo/api/echo/7', 'api/echo/7'])(
  '%s is answered under a sub-path',
  async (url) => {
    const page = await open(site.url)
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' }
    const answer = await page.evaluate(async ({ url, init }) => (await fetch(url, init)).json(), {
      url,
      init,
    })
    expect(answer).toEqual({ params: { id: '7' }, body: { a: 1 } })
  },
)
