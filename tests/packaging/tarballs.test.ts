import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { readPackages } from '../../scripts/packages.js'
import { pingProto } from '../conformance/rpc/shop.ts'
import { writeFiles } from '../harness/project.ts'
import { testInstalled } from './installed-suite.ts'
import { hosts, INSTALL_TIMEOUT, npmInstall, repoRoot, shell, useOutsideFolder } from './user-project.ts'

const manifests = readPackages().flatMap(({ manifest }) => (manifest.private ? [] : manifest))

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

test('@mockdock/vite brings no library of @mockdock/rpc', () => {
  expect(broughtByVite).toContain('node_modules/@mockdock/core')
  expect(broughtByVite.filter((path) => /protobuf|connectrpc|mockdock\/rpc/.test(path))).toEqual([])
})

testInstalled(root, '@mockdock')

describe('the proto option', { timeout: INSTALL_TIMEOUT }, () => {
  const alone = useOutsideFolder()
  const check = (cwd: string) =>
    shell(`${join('node_modules', '.bin', 'mockdock')} check --proto ping.proto`, cwd)
  const failureOf = (cwd: string) => check(cwd).catch(({ message }) => message)
  const files = { 'ping.proto': pingProto('one') }

  test('works with the separate packages', async () => {
    writeFiles(root, files)
    expect(await check(root)).toContain('0 errors')
  })

  test('works with the root package, after the command that its error gives', async () => {
    writeFiles(alone, files)
    await shell(`${npmInstall} "${join(repoRoot, '.packs', `mockdock-${manifests[0]!.version}.tgz`)}"`, alone)
    writeFiles(alone, { 'mock/ping.mock.json': '{ "rpc": "one.Ping/Go" }' })
    const failure = await failureOf(alone)
    expect(failure).toContain(
      'The RPC mocks of mock/ping.mock.json are not served until the proto files load.',
    )
    expect(failure).not.toContain('gives no mock')
    const missing = /Run: npm install -D (.*)/.exec(failure)![1]!
    expect(missing.replace(/@[\d.]+/g, '')).toBe('@bufbuild/protobuf @connectrpc/connect')

    // npm refuses this unless it is forced, but pnpm and Yarn only warn.
    await shell(`${npmInstall} --legacy-peer-deps @bufbuild/protobuf@1`, alone)
    expect(await failureOf(alone)).toMatch(/cannot use @bufbuild\/protobuf@1.* Run: .* @bufbuild\/protobuf@2/)

    await shell(`${npmInstall} ${missing}`, alone)
    expect(await check(alone)).toContain('0 errors')
  })
})
