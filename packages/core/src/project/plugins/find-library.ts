import { createRequire } from 'node:module'
import { join } from 'node:path'

export function tryResolve(find: () => string): string | undefined {
  try {
    return find()
  } catch {
    return undefined
  }
}

/** A module of the package that an option needs. `beside` looks next to the core, and otherwise the project must have it. */
export function findLibrary(root: string, option: string, specifier: string, beside: () => string): string {
  const path = tryResolve(beside) ?? tryResolve(() => createRequire(join(root, '_')).resolve(specifier))
  if (path) return path
  const name = specifier.split('/', 2).join('/')
  throw new Error(`the ${option} option needs a package that is not installed. Run: npm install -D ${name}`)
}
