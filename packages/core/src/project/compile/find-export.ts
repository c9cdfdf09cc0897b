import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'

const extensions = ['.js', '.json', '.mjs', '.cjs', '.ts']

interface PlugAndPlay {
  resolveRequest(request: string, issuer: string, options: object): string | null
}

function resolveFrom(specifier: string, issuer: string, conditions: string[]): string | null {
  if (!process.versions.pnp) {
    const suffixes = ['', '/index']
    return resolveModulePath(specifier, {
      from: pathToFileURL(issuer),
      conditions,
      extensions,
      suffixes,
      cache: false,
    })
  }
  // Yarn has no node_modules folder to search.
  const yarn = createRequire(issuer)('pnpapi') as PlugAndPlay
  return yarn.resolveRequest(specifier, issuer, { conditions: new Set(conditions), extensions })
}

/** The file that a package exports under these conditions, as the first of the folders that has it sees it. */
export function findExport(specifier: string, folders: string[], conditions: string[]): string | undefined {
  for (const folder of folders) {
    try {
      return resolveFrom(specifier, join(folder, '_'), conditions) ?? undefined
    } catch {}
  }
  return undefined
}
