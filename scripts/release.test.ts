import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readPackages } from './packages.js'
import { linksOf, publishOrder, refusalOf, withRegistryInstall } from './release.js'
import { repoRoot } from './run.js'

const changelog = '# Changelog\r\n\r\n## 1.2.0\r\n'

test('a release needs the tag of its version, and its heading in the changelog', () => {
  expect(refusalOf({ version: '1.2.0', changelog, tag: 'v1.2.0' })).toBeUndefined()
  expect(refusalOf({ version: '1.2.0', changelog, tag: 'v1.3.0' })).toContain('and this is v1.3.0')
  expect(refusalOf({ version: '1.2', changelog, tag: 'v1.2' })).toContain('no heading "## 1.2"')
})

test('the links name the repository whose workflow runs, and no other', () => {
  const env = { GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'team/mockdock' }
  expect(linksOf(env, 'packages/core')).toEqual({
    homepage: 'https://git.example/team/mockdock#readme',
    bugs: 'https://git.example/team/mockdock/issues',
    repository: { type: 'git', url: 'git+https://git.example/team/mockdock.git', directory: 'packages/core' },
  })
  expect(linksOf({})).toEqual({})
})

test('a package is published after what it needs, and a private one is not', () => {
  const order = publishOrder(readPackages())
  expect(order.slice(0, 3)).toEqual(['@mockdock/inspector', '@mockdock/core', '@mockdock/cli'])
  expect(order).not.toContain('@mockdock/page')
})

test("the tarball's README installs from the registry", () => {
  const readme = withRegistryInstall(readFileSync(join(repoRoot, 'README.md'), 'utf8'))
  expect(readme).toContain('\nnpm install -D mockdock\n')
  expect(readme).not.toContain('git+')
})
