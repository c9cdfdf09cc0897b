import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'

const PACKAGE = '@mockdock/rpc'

function find(specifier: string, from: (string | URL)[]): string | undefined {
  return resolveModulePath(specifier, { from, try: true, cache: false })
}

/** The root package holds the code of @mockdock/rpc, but leaves its libraries to those who use it. */
function missingLibraries(manifest: string): string[] {
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    dependencies?: Record<string, string>
  }
  return Object.entries(dependencies)
    .filter(([name]) => !name.startsWith('@mockdock/') && !find(name, [pathToFileURL(manifest)]))
    .map(([name, range]) => `${name}@${range.replace(/^\^/, '')}`)
}

/** An entry of @mockdock/rpc, in the project or beside the core. Throws with what to install. */
export function findRpc(root: string, entry: '' | '/compile' = ''): string {
  const from = [pathToFileURL(join(root, '_')), import.meta.url]
  const manifest = find(`${PACKAGE}/package.json`, from)
  const missing = manifest ? missingLibraries(manifest) : [PACKAGE]
  const path = find(PACKAGE + entry, from)
  if (path && missing.length === 0) return path
  const what = missing.length > 1 ? 'packages that are' : 'a package that is'
  throw new Error(
    `the proto option needs ${what} not installed. Run: npm install -D ${missing.join(' ') || PACKAGE}`,
  )
}
