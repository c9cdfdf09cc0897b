import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { useChromium } from '../chromium.ts'
import { useSite } from './site.ts'

const files = Object.fromEntries(
  Array.from({ length: 10 }, (_, index) => [
    `mock/list${index}.mock.ts`,
    `import { defineMock } from '@mockdock/core'
export default defineMock({ url: '/api/list${index}/:id', body: ({ params }) => ({ id: params.id }) })`,
  ]),
)
const open = useChromium()
const site = useSite({ files })

// docs/performance.md has MSW's figure, which the benchmark measures.
test("all that a page loads for ten plain mocks is under half of MSW's 162 KB gzipped", async () => {
  const page = await open(site.url)
  expect(await page.evaluate(async () => (await fetch('/api/list9/7')).json())).toEqual({ id: '7' })
  await expect.poll(() => site.requests.join()).toContain('/mockdock-worker.js')
  const scripts = new Set(site.requests.flatMap((line) => /\/[^?]*\.js/.exec(line)?.[0] ?? []))
  const sizes = [...scripts].map((path) => gzipSync(readFileSync(join(site.root, 'dist', path))).length)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(81_000)
})
