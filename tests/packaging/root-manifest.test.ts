import { expect, test } from 'vitest'
import { readManifest, readPackages } from '../../scripts/packages.js'
import { syncedManifest } from '../../scripts/root-manifest.js'
import { repoRoot } from './user-project.ts'

const root = readManifest(repoRoot)
const sync = (...manifests) =>
  syncedManifest(root, [...readPackages(), ...manifests.map((manifest) => ({ folder: '', manifest }))])

test('the root package.json is in step with the packages', () => {
  expect(root, 'Run `npm run sync`').toEqual(syncedManifest(root, readPackages()))
})

test('every package has the version of the root package', () => {
  for (const { manifest } of readPackages()) expect(manifest.version, manifest.name).toBe(root.version)
})

test('a new package adds its outside dependencies, and no export', () => {
  const synced = sync({
    name: '@mockdock/extra',
    exports: { './client': { types: './a.d.ts', default: './a.js' } },
    dependencies: { '@mockdock/core': 'workspace:*', yaml: '^2' },
    devDependencies: { react: '^19' },
  })
  expect(synced.exports).toEqual(root.exports)
  expect(synced.dependencies).toEqual({ ...root.dependencies, yaml: '^2' })
  expect(synced.devDependencies).toEqual({ ...root.devDependencies, react: '^19' })
})

test('refuses two ranges of one library', () => {
  const wanting = (name, range) => ({ name, dependencies: { yaml: range } })
  expect(() => sync(wanting('@mockdock/a', '^1'), wanting('@mockdock/b', '^2'))).toThrow('the same range')
})

test('no peer takes any version, and esbuild is pinned, since the module runner reads its output', () => {
  expect(Object.values(root.peerDependencies!)).not.toContain('*')
  expect(root.dependencies!.esbuild).toMatch(/^\d+\.\d+\.\d+$/)
})
