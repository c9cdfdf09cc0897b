import { join } from 'node:path'

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.tsx', '.jsx', '.json', '.json5']

/** The files that `base` may mean when it names no folder, best first. */
export function filePaths(base: string): string[] {
  return [
    base,
    // TypeScript has `./a.js` mean `./a.ts`.
    base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    ...EXTENSIONS.map((extension) => base + extension),
  ]
}

export function indexPaths(folder: string): string[] {
  return EXTENSIONS.map((extension) => join(folder, `index${extension}`))
}

/** The files that an import of `base` may mean, best first. */
export function candidatePaths(base: string): string[] {
  return [...filePaths(base), ...indexPaths(base)]
}

/** The ways to import a file without its extension. `name` has forward slashes. */
export function shortSpellings(name: string): string[] {
  const extension = EXTENSIONS.find((each) => name.endsWith(each))
  if (!extension) return []
  const bare = name.slice(0, -extension.length)
  return bare.endsWith('/index') ? [bare, bare.slice(0, -'/index'.length)] : [bare]
}
