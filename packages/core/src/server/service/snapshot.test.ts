import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { SnapshotSource } from './snapshot.ts'

const folder = resolve('/app')
const sourceOf = (modules: object) => new SnapshotSource({ folder, snapshot: { modules } } as any)

test('a service in a shallow folder finds a module from far above its project', () => {
  const source = sourceOf({
    'mock/a.mock.ts': { targets: { 'import shared': { kind: 'local', id: '../../../lib/shared.ts' } } },
    '../../../lib/shared.ts': { code: 'shared' },
  })
  const { id } = source.resolve('shared', resolve(folder, 'mock/a.mock.ts'), 'import') as { id: string }
  expect(source.get(id).code).toBe('shared')
})

test('two modules that such a folder cannot tell apart are refused', () => {
  expect(() => sourceOf({ '../lib/a.ts': {}, '../../lib/a.ts': {} })).toThrow('deeper folder')
})
