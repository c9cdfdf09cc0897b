import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'

const PACKAGE = '@mockdock/rpc'

function readManifest(path: string): { version?: string; dependencies?: Record<string, string> } {
  return JSON.parse(readFileSync(path, 'utf8')) as object
}

function find(specifier: string, from: (string | URL)[]): string | undefined {
  return resolveModulePath(specifier, { from, try: true, cache: false })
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

/** The root package holds the code of @mockdock/rpc, but takes its libraries from the project, in any version. */
function checkLibraries(manifest: string): void {
  const wanted: string[] = []
  const unfit: string[] = []
  for (const [name, range] of Object.entries(readManifest(manifest).dependencies ?? {})) {
    if (name.startsWith('@mockdock/')) continue
    const entry = find(name, [pathToFileURL(manifest)])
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

/** An entry of @mockdock/rpc, in the project or beside the core. Throws with what to install. */
export function findRpc(root: string, entry: '' | '/compile' = ''): string {
  const from = [pathToFileURL(join(root, '_')), import.meta.url]
  const [path, manifest] = [find(PACKAGE + entry, from), find(`${PACKAGE}/package.json`, from)]
  if (!path || !manifest)
    throw new Error(`the proto option needs a package that is not installed. Run: npm install -D ${PACKAGE}`)
  checkLibraries(manifest)
  return path
}
