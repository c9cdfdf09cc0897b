import { createHash } from 'node:crypto'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable, Writable } from 'node:stream'
import { afterAll, expect, test } from 'vitest'
import { readUpload } from './parse-upload.ts'
import { multipart } from '../../../../../tests/harness/client.ts'

const root = mkdtempSync(join(tmpdir(), 'uploads-'))
afterAll(() => rmSync(root, { recursive: true }))

async function upload(options: object, ...names: string[]) {
  const folder = mkdtempSync(join(root, 'each-'))
  const { headers, body } = await multipart(...names.map((name): any => ['f', Buffer.from(name), name]))
  const reading = readUpload(Readable.from([body]), headers!['content-type'], options, {
    path: folder,
  } as any)
  return {
    folder,
    files: await reading.then(
      ({ f }: any) => f,
      (error) => error,
    ),
  }
}

test('filter, filename and hashAlgorithm apply', async () => {
  const options = {
    hashAlgorithm: 'md5',
    filter: ({ originalFilename }: any) => originalFilename !== 'skipped.exe',
    filename: (name: string, extension: string, part: any) => `${part.name}/${name}-1${extension}`,
  }
  const { folder, files } = await upload(options, 'skipped.exe', 'a.txt')
  const hash = createHash('md5').update('a.txt').digest('hex')
  expect(files).toMatchObject([
    { size: 5, hash, filepath: join(folder, 'f/a-1.txt'), originalFilename: 'a.txt' },
  ])
  expect(readFileSync(files[0].filepath, 'utf8')).toBe('a.txt')
})

test('a chosen name cannot leave the folder', async () => {
  const { folder, files } = await upload(
    { filename: (...args: any[]) => args[2].originalFilename },
    '../a.txt',
  )
  expect(readdirSync(folder)).toEqual([files[0].newFilename])
})

test('fileWriteStreamHandler gets the bytes in place of the disk', async () => {
  const chunks: Buffer[] = []
  const fileWriteStreamHandler = () =>
    new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) })
  const { folder } = await upload({ fileWriteStreamHandler }, 'a.txt')
  expect([Buffer.concat(chunks).toString(), readdirSync(folder)]).toEqual(['a.txt', []])
})

test.for([
  ['maxFiles', 1, 413],
  ['maxFileSize', 6, 413],
  ['maxTotalFileSize', 12, 413],
  ['minFileSize', 6, 400],
] as const)('past %s, no file is left', async ([option, limit, status]) => {
  const { folder, files } = await upload({ [option]: limit }, 'a.txt', 'longer.txt')
  expect([files.status, readdirSync(folder)]).toEqual([status, []])
})
