import { join } from 'node:path'

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.tsx', '.jsx', '.json', '.json5']

/** The files that an import of `base` may mean, best first. */
export function candidatePaths(base: string): string[] {
  return [
    base,
    // TypeScript has `./a.js` mean `./a.ts`.
    base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    ...EXTENSIONS.map((extension) => base + extension),
    ...EXTENSIONS.map((extension) => join(base, `index${extension}`)),
  ]
}
