import { dirname, join, resolve } from 'node:path'
import picomatch from 'picomatch'
import { isRecord, toList } from '../../base/field-rules.ts'
import { relativePath } from '../../node/disk/canonical-path.ts'
import { folderOf, literalFor, relativeSpecifier, type Expansion, type GlobSite } from './glob-site.ts'
import { listFiles } from '../../node/disk/list-files.ts'

interface GlobOptions {
  eager?: boolean
  import?: string
  query?: string | Record<string, string>
  as?: string
  base?: string
  exhaustive?: boolean
  caseSensitive?: boolean
}

const OPTIONS = ['eager', 'import', 'query', 'as', 'base', 'exhaustive', 'caseSensitive']

interface Pattern {
  folder: string
  depth: number
  dotfiles: boolean
  matches: (path: string) => boolean
}

/** The fixed start of a pattern is kept apart, since a folder on the way to it may be named `(app)`. */
function parsePattern(
  written: string,
  base: string | undefined,
  site: GlobSite,
  options: GlobOptions,
): Pattern {
  const scanned = picomatch.scan(written, { unescape: true })
  const cut = written.lastIndexOf('/') + 1
  const start = scanned.isGlob
    ? `${scanned.prefix}${scanned.base}/`
    : written.slice(0, cut).replaceAll('\\', '')
  const glob = scanned.isGlob ? scanned.glob : written.slice(cut)
  const folder = written.startsWith('**')
    ? (base ?? site.root)
    : base && written.startsWith('.')
      ? resolve(base, start)
      : folderOf(site, /^[./]/.test(written) || start !== '/' ? start : written)
  const isMatch = picomatch(glob, { dot: options.exhaustive, nocase: options.caseSensitive === false })
  return {
    folder,
    depth: glob.includes('**') ? Infinity : glob.split('/').length,
    dotfiles: Boolean(options.exhaustive) || /(?:^|\/)\./.test(glob),
    matches: (path) => {
      const name = relativePath(folder, path)
      return isMatch(written.startsWith('**') ? name.replace(/^(?:\.\.\/)+/, '') : name)
    },
  }
}

function checkOptions(options: unknown): GlobOptions {
  if (!isRecord(options)) throw new Error('takes its options as an object.')
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name))
  if (unknown !== undefined) throw new Error(`has no option "${unknown}". It takes ${OPTIONS.join(', ')}.`)
  return options
}

/** Vite's `import.meta.glob`, with its keys. */
export function expandMetaGlob([given, settings = {}]: unknown[], site: GlobSite, name: string): Expansion {
  const written = toList(given)
  if (written.length === 0 || !written.every((each) => typeof each === 'string'))
    throw new Error('takes a pattern, or a list of them.')
  const options = checkOptions(settings)
  const base = options.base === undefined ? undefined : folderOf(site, options.base)
  const parse = (glob: string): Pattern => parsePattern(glob, base, site, options)
  const unwanted = written
    .filter((glob) => glob.startsWith('!'))
    .map((glob) => parsePattern(glob.slice(1), base, site, { ...options, exhaustive: true }))
  const found = written
    .filter((glob) => !glob.startsWith('!'))
    .map(parse)
    .flatMap(({ folder, depth, dotfiles, matches }) =>
      listFiles(folder, { depth, dotfiles, nodeModules: options.exhaustive, onFolder: site.onFolder })
        .map((file) => join(folder, file))
        .filter(matches),
    )
    .filter((path) => path !== site.file && !unwanted.some(({ matches }) => matches(path)))

  const from = base ?? (written.every((glob) => /^[.!]/.test(glob)) ? dirname(site.file) : undefined)
  const keyOf = (path: string): string =>
    from ? relativeSpecifier(from, path) : relativeSpecifier(site.root, path).replace(/^\.\//, '/')
  const asked = options.query ?? options.as ?? ''
  const query = (typeof asked === 'string' ? asked : String(new URLSearchParams(asked))).replace(
    /^\??(?=.)/,
    '?',
  )
  const picked = options.import ?? (options.as ? 'default' : '*')
  const member = picked === '*' ? '' : `[${JSON.stringify(picked)}]`
  const paths = [...new Set(found)].sort()
  const fields = paths.map((path, index) => {
    const value = options.eager
      ? `${name}_${index}${member}`
      : `() => import(${literalFor(site, path, query)}).then((found) => found${member})`
    return `${JSON.stringify(keyOf(path))}: ${value}`
  })
  return {
    value: `{ ${fields.join(', ')} }`,
    imports: options.eager
      ? paths.map((path, index) => `import * as ${name}_${index} from ${literalFor(site, path, query)};`)
      : [],
  }
}
