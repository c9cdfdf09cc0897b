import { expect, test, vi } from 'vitest'
import { serviceOptions } from './service-options.ts'
import { SnapshotTaker } from './take-snapshot.ts'
import { isInside } from '../node/disk/canonical-path.ts'
import { SnapshotSource } from '../server/service/snapshot.ts'

// Path arithmetic by Windows' rules, on any system. What Windows' file system does is not covered.
vi.mock('node:path', async (original) => {
  const { win32 } = await original<typeof import('node:path')>()
  return { ...win32, default: win32 }
})

const root = String.raw`C:\Users\ann\shop`
const entry = String.raw`${root}\mock\users\list.mock.ts`
const helper = String.raw`${root}\src\db.ts`

function takeSnapshot() {
  const compiler: any = {
    expressions: [],
    prepare() {},
    resolve: () => ({ kind: 'local', id: helper }),
    get: (file: string) => ({
      code: file === entry ? 'entry' : 'helper',
      imports: file === entry ? ['@/db'] : [],
      requires: [],
      map: JSON.stringify({ sources: [file] }),
    }),
  }
  return new SnapshotTaker(compiler, {
    base: root,
    root,
    entries: [[entry, { kind: 'mocks' }]],
    others: [],
    plugins: [],
  } as any).take()
}

test('a build names files with forward slashes and no drive, so that it runs on Linux', async () => {
  const snapshot = await takeSnapshot()
  expect(Object.keys(snapshot.modules)).toEqual(['mock/users/list.mock.ts', 'src/db.ts'])
  expect(JSON.stringify(snapshot)).not.toMatch(/C:|ann/)
})

test('a service has one key for a file, however its path is spelt', async () => {
  const source = new SnapshotSource({ folder: String.raw`D:\srv`, snapshot: await takeSnapshot() } as any)
  const id = String.raw`D:\srv\src\db.ts`
  for (const specifier of ['@/db', '../../src/db', String.raw`..\..\src\db.ts`, 'D:/srv/src/db.ts']) {
    expect(source.resolve(specifier, String.raw`D:\srv\mock\users\list.mock.ts`, 'import')).toEqual({
      kind: 'local',
      id,
    })
  }
  expect(source.get('d:/srv/src/db.ts').code).toBe('helper')
})

test('an uploadDir in the project loses its drive and backslashes', () => {
  const options = serviceOptions(
    { formidableOptions: { uploadDir: String.raw`${root}\var\uploads` } },
    { root },
  )
  expect(options.formidableOptions?.uploadDir).toBe('var/uploads')
})

test('a folder holds its files, and not those of a longer name or another drive', () => {
  const paths = [helper, String.raw`${root}-old\a.ts`, helper.replace('C:', 'D:')]
  expect(paths.map((path) => isInside(root, path))).toEqual([true, false, false])
  expect(isInside('C:\\', helper)).toBe(true)
})
