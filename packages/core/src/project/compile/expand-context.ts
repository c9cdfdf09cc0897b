import { join } from 'node:path'
import { shortSpellings } from '../modules/candidate-paths.ts'
import { splitQuery } from '../modules/file-forms.ts'
import { folderOf, literalFor, type Expansion, type GlobSite } from './glob-site.ts'
import { listFiles } from '../../node/disk/list-files.ts'

interface ContextOptions {
  recursive?: unknown
  regExp?: unknown
  include?: unknown
  exclude?: unknown
  mode?: unknown
}

function passes(text: string, filter: unknown): boolean {
  if (!(filter instanceof RegExp)) throw new Error('takes a regular expression as its filter.')
  return text.search(filter) !== -1
}

/** `import.meta.webpackContext`, as in Rspack and webpack. */
export function expandWebpackContext([written, options = {}]: unknown[], site: GlobSite): Expansion {
  if (typeof written !== 'string') throw new Error('takes the path of a folder.')
  const { recursive = true, regExp = /^/, include = /^/, exclude, mode = 'sync' } = options as ContextOptions
  const [path, query] = splitQuery(written)
  const folder = folderOf(site, path)
  const isSync = mode === 'sync' || mode === 'weak'
  const entries = listFiles(folder, { depth: recursive ? Infinity : 1, onFolder: site.onFolder }).flatMap(
    (name) => {
      const file = join(folder, name)
      if (!passes(file, include) || (exclude && passes(file, exclude))) return []
      const literal = literalFor(site, file, query)
      return [...shortSpellings(`./${name}`), `./${name}`]
        .filter((key) => key !== '.' && passes(key, regExp))
        .map(
          (key) =>
            `[${JSON.stringify(key)}, [${literal}, () => ${isSync ? 'require' : 'import'}(${literal})]]`,
        )
    },
  )
  const missing = `'Cannot find "' + key + '" in the context ' + ${JSON.stringify(JSON.stringify(written))} + '.'`
  const find = `(key) => { if (files.has(key)) return files.get(key); throw Object.assign(new Error(${missing}), { code: 'MODULE_NOT_FOUND' }) }`
  const members = `{ id: ${JSON.stringify(written)}, keys: () => [...files.keys()], resolve: (key) => find(key)[0] }`
  const context = `Object.assign(${isSync ? '' : 'async '}(key) => find(key)[1](), ${members})`
  return { value: `((files, find = ${find}) => ${context})(new Map([${entries.join(', ')}]))` }
}

export function expandRequireContext(
  [folder, recursive, regExp, mode]: unknown[],
  site: GlobSite,
): Expansion {
  return expandWebpackContext([folder, { recursive, regExp, mode }], site)
}
