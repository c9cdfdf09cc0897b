import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readParts, wholeOf } from './multipart.ts'

const TYPE = 'multipart/form-data; boundary=b'

async function read(body: string, size = Infinity) {
  const bytes = Buffer.from(body)
  const chunks = []
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size))
  const parts = []
  for await (const { headers, content } of readParts(chunks, TYPE))
    parts.push([headers, Buffer.from(await wholeOf(content)).toString()])
  return parts
}

test('parts are the same wherever the chunks end', async () => {
  const content = fc
    .array(fc.constantFrom('\r\n', '\r\n--bb', '--b-', 'X-1: y', ' ', 'é'))
    .map((pieces) => pieces.join(''))
    .filter((each) => !`\r\n${each}`.includes('\r\n--b--'))
  await fc.assert(
    fc.asyncProperty(
      fc.array(content),
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      async (contents, size, isBase64) => {
        const coding = isBase64 ? 'base64' : '8bit'
        const head = `Content-Transfer-Encoding: ${coding}\r\nContent-Type: a;\r\n b`
        const encode = (text: string) =>
          isBase64 ? Buffer.from(text).toString('base64').replace(/.{7}/g, '$&\r\n') : text
        const body = `preamble\r\n${contents.map((each) => `--b\r\n${head}\r\n\r\n${encode(each)}\r\n`).join('')}--b--`
        const headers = { 'content-transfer-encoding': coding, 'content-type': 'a; b' }
        expect(await read(body, size)).toEqual(contents.map((each) => [headers, each]))
      },
    ),
    { seed: 12, numRuns: 200 },
  )
})

test.for(['', '\r\n\r\n'])('a head of over 64 KB is refused, ending in %j', async (end) => {
  await expect(read(`--b\r\nX: ${'x'.repeat(70_000)}${end}`, 1000)).rejects.toMatchObject({ status: 413 })
})

test('a body that is cut short is refused', async () => {
  await expect(read('--b\r\nX: 1\r\n\r\nhalf')).rejects.toMatchObject({ status: 400 })
})
