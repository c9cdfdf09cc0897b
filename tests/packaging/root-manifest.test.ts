import { expect, test } from 'vitest'
import { readManifest, readPackages } from '../../scripts/packages.js'
import { syncedManifest } from '../../scripts/root-manifest.js'
import { repoRoot } from './user-project.ts'

const root = readManifest(repoRoot)
const sync = (...manifests) =>
  syncedManifest(
    root,
    manifests.map((manifest) => ({ folder: '', manifest })),
  )

test('the root package.json is in step with the packages', () => {
  expect(root, 'Run `npm run sync`').toEqual(syncedManifest(root, readPackages()))
})

test('every package has the version of the root package', () => {
  for (const { manifest } of readPackages()) expect(manifest.version, manifest.name).toBe(root.version)
})

test('a new package adds its exports and its outside dependencies', () => {
  const synced = sync(
    { name: '@mockdock/core', dependencies: { '@mockdock/extra': 'workspace:*' } },
    {
      name: '@mockdock/extra',
      exports: { './client': { types: './a.d.ts', default: './a.js' }, './schema.json': './schema.json' },
      dependencies: { yaml: '^2' },
      devDependencies: { preact: '^10' },
    },
  )
  expect(synced.exports).toMatchObject({
    './extra/client': { types: './dist/extra/client.d.ts', default: './dist/extra/client.js' },
    './extra/schema.json': './dist/extra/schema.json',
  })
  expect(synced.dependencies).toEqual({ yaml: '^2' })
  expect(synced.devDependencies).toMatchObject({ preact: '^10', typescript: expect.any(String) })
})

test('refuses what one package cannot offer', () => {
  const wanting = (name, range) => ({ name, dependencies: { yaml: range } })
  expect(() => sync(wanting('@mockdock/a', '^1'), wanting('@mockdock/b', '^2'))).toThrow('the same range')
  expect(() => sync({ name: '@mockdock/a', exports: { './*': './dist/*' } })).toThrow('exports "./*"')
})
