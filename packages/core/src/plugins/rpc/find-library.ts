import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { findLibrary, tryResolve } from '../../project/plugins/find-library.ts'

const require = createRequire(import.meta.url)

function readManifest(path: string): { version?: string; dependencies?: Record<string, string> } {
  return JSON.parse(readFileSync(path, 'utf8')) as object
}

/** A package need not export its manifest. */
function versionAbove(path: string): string | undefined {
  const manifest = join(path, 'package.json')
  const version = existsSync(manifest) ? readManifest(manifest).version : undefined
  return version ?? (dirname(path) === path ? undefined : versionAbove(dirname(path)))
}

function isCompatible(version: string, lowest: string): boolean {
  const [[major, minor], [wantedMajor, wantedMinor]] = [version.split('.'), lowest.split('.')]
  return major === wantedMajor && Number(minor) >= Number(wantedMinor)
}

/** The root package holds the code of @mockdock/rpc, but takes its libraries from the project. */
function checkLibraries(manifest: string): void {
  const wanted: string[] = []
  const unfit: string[] = []
  for (const [name, range] of Object.entries(readManifest(manifest).dependencies ?? {})) {
    if (name.startsWith('@mockdock/')) continue
    const entry = tryResolve(() => createRequire(manifest).resolve(name))
    const version = entry && versionAbove(dirname(entry))
    const lowest = range.replace(/^\^/, '')
    if (version && isCompatible(version, lowest)) continue
    wanted.push(`${name}@${lowest}`)
    if (version) unfit.push(`${name}@${version}`)
  }
  if (wanted.length === 0) return
  const instead = unfit.length > 0 ? `, and cannot use ${unfit.join(' or ')}` : ''
  throw new Error(
    `the proto option needs packages that are not installed${instead}. Run: npm install -D ${wanted.join(' ')}`,
  )
}

/** The entries of @mockdock/rpc. Throws with what to install. */
export function findRpc(root: string): { main: string; compiler: string } {
  const find = (entry: string, beside: () => string): string =>
    findLibrary(root, 'proto', `@mockdock/rpc${entry}`, beside)
  checkLibraries(find('/package.json', () => require.resolve('@mockdock/rpc/package.json')))
  return {
    main: find('', () => require.resolve('@mockdock/rpc')),
    compiler: find('/compile', () => require.resolve('@mockdock/rpc/compile')),
  }
}
