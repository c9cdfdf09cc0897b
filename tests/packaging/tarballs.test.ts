import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { readPackages } from '../../scripts/packages.js'
import { testInstalled } from './installed-suite.ts'
import { hosts, INSTALL_TIMEOUT, npmInstall, repoRoot, shell, useOutsideFolder } from './user-project.ts'

const manifests = readPackages().map(({ manifest }) => manifest)

/** The tarballs of a package and of the Mockdock packages that it depends on, quoted for a shell. */
function tarballsFor(name: string): string[] {
  const manifest = manifests.find((candidate) => candidate.name === name)
  if (!manifest) return []
  const file = `${name.slice(1).replace('/', '-')}-${manifest.version}.tgz`
  return [
    `"${join(repoRoot, '.packs', file)}"`,
    ...Object.keys(manifest.dependencies ?? {}).flatMap(tarballsFor),
  ]
}

const root = useOutsideFolder()
let broughtByVite: string[]

beforeAll(async () => {
  await shell('npm run pack', repoRoot)
  // The flag leaves out Vite, which a project has already.
  await shell(`${npmInstall} --legacy-peer-deps ${tarballsFor('@mockdock/vite').join(' ')}`, root)
  const installed = readFileSync(join(root, 'node_modules/.package-lock.json'), 'utf8')
  broughtByVite = Object.keys(JSON.parse(installed).packages)

  const all = new Set(manifests.flatMap(({ name }) => tarballsFor(name)))
  await shell(`${npmInstall} ${[...all].join(' ')} ${hosts}`, root)
}, INSTALL_TIMEOUT)

test('@mockdock/vite brings fewer than 78 packages', () => {
  expect(broughtByVite).toContain('node_modules/@mockdock/core')
  expect(broughtByVite.length, broughtByVite.join('\n')).toBeLessThan(78)
})

testInstalled(root, '@mockdock')
