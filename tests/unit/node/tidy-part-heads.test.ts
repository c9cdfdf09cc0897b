import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tidyPartHeads } from '../../../packages/core/src/node/body/tidy-part-heads.ts'

const tidied = (chunks: string[]) => text(Readable.from(chunks).pipe(tidyPartHeads('b')))

test('only the heads change, wherever the chunks end', async () => {
  const content = fc
    .array(fc.constantFrom('\r\n', '\r\n--bb', '--b-', 'X-1: y', ' '))
    .map((pieces) => pieces.join(''))
    .filter((each) => !`\r\n${each}`.includes('\r\n--b--'))
  await fc.assert(
    fc.asyncProperty(fc.array(content), fc.integer({ min: 1, max: 40 }), async (contents, size) => {
      const body = (head: string) =>
        `${contents.map((each) => `--b\r\n${head}\r\n\r\n${each}\r\n`).join('')}--b--`
      const chunks = body('Content-MD5: 1\r\nContent-Type: a;\r\n b').match(new RegExp(`.{1,${size}}`, 'gs'))
      expect(await tidied(chunks!)).toBe(`\r\n${body('Content-Type: a; b')}`)
    }),
    { seed: 12, numRuns: 200 },
  )
})

test.for(['', '\r\n\r\n'])('a head of over 64 KB is refused, ending in %j', async (end) => {
  await expect(tidied([`--b\r\nX: ${'x'.repeat(70_000)}${end}`])).rejects.toMatchObject({ status: 413 })
})
