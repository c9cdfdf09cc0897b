import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Metafile } from 'esbuild'

const OWN_PLACE = /\b__dirname\b|\bimport\.meta\.(?:url|dirname)\b/
const READ = /\b(?:readFile|readdir|createReadStream)(?:Sync)?\b/

/** Of the bundled files that `entries` lead to, those that ask where they lie and read the disk. `root` is the bundler's. */
export function filesThatReadOwn({ inputs }: Metafile, root: string, entries: readonly string[]): string[] {
  const reached = new Set(Object.keys(inputs).filter((name) => entries.includes(resolve(root, name))))
  for (const name of reached)
    for (const { path } of inputs[name]!.imports) if (path in inputs) reached.add(path)
  return [...reached]
    .filter((name) => /^(?!\(disabled\)).*\.[cm]?js$/.test(name))
    .map((name) => resolve(root, name))
    .filter((file) => {
      const code = readFileSync(file, 'utf8')
      return OWN_PLACE.test(code) && READ.test(code)
    })
}
