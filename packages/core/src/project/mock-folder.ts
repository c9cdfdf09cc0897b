import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { toList } from '../base/field-rules.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { isBuiltFolder } from '../node/disk/built-folder.ts'
import { canonicalPath, isInside, relativePath } from '../node/disk/canonical-path.ts'
import { entriesOf, isFile, kindOf } from '../node/disk/folder-entries.ts'
import { parseRouteName, WELL_KNOWN } from '../sources/routes/route-name.ts'
import { candidatePaths } from './modules/candidate-paths.ts'
import type { Role } from './modules/entry.ts'
import { entryOf } from './plugins/link-plugin.ts'
import type { ProjectHost } from './plugins/plugin.ts'

const MOCKS: Role = { kind: 'mocks' }
const OWN_FILES = '**/*.mock.{js,ts,cjs,mjs,cts,mts,json,json5,yaml,yml}'

export interface FolderFile {
  /** Canonical. */
  path: string
  /** From the mock folder, with forward slashes. */
  name: string
}

function isHidden(name: string): boolean {
  return name.startsWith('.') && name !== WELL_KNOWN
}

function cleanGlob(glob: string, root: string): string {
  return (isAbsolute(glob) ? relative(root, glob) : glob).replaceAll(sep, '/').replace(/^\.\//, '')
}

/** A glob that names a folder takes all that is in it. */
function excluderOf(globs: readonly string[], root: string): (name: string) => boolean {
  const unwanted = globs.map((glob) => cleanGlob(glob, root)).filter((glob) => glob !== '')
  return picomatch([...unwanted, ...unwanted.map((glob) => `${glob.replace(/\/$/, '')}/**`)], { dot: true })
}

/** The folder that holds the mocks, and which of its files count. */
export class MockFolder {
  readonly path: string
  /** What `include` asks for. */
  readonly globs: string[]
  /** Whether its files are read as another tool's. */
  readonly isForeign: boolean
  /** The files of the last scan that `include` did not match, and `exclude` did not name. */
  unmatched: FolderFile[] = []
  /** The routes of the last scan that are not served, since a link gives their file or folder another name too. */
  twins: string[] = []
  readonly #root: string
  readonly #plugins: ProjectHost['plugins']
  readonly #templateHelpers: string | undefined
  readonly #routesPrefix: string
  readonly #fromRoot: string
  readonly #included: (name: string) => boolean
  readonly #excluded: (name: string) => boolean
  readonly #entersDotFolders: boolean
  /** Another tool's globs may lead out of the folder. */
  readonly #elsewhere: { folder: string; base: string; matches: (name: string) => boolean }[]

  constructor(
    { root, plugins, mockDir }: ProjectHost,
    { include, exclude, routesDir, templates }: MockServerPluginOptions,
  ) {
    this.#routesPrefix = posix.join((routesDir ?? 'routes').replaceAll('\\', '/'), '/').replace(/^\.?\//, '')
    this.#plugins = plugins
    this.#templateHelpers = templates?.helpers && resolve(root, templates.helpers)
    this.path = resolve(root, mockDir)
    this.#fromRoot = relativePath(root, this.path)
    this.#root = root
    const foreign = plugins.flatMap((plugin) => plugin.include ?? [])
    // Our own files load beside a tool's, so a folder can move over bit by bit.
    const globs = toList(include ?? [...foreign, OWN_FILES])
    const wanted = globs.filter((glob) => !glob.startsWith('!')).map((glob) => cleanGlob(glob, root))
    const negated = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
    this.globs = wanted
    this.isForeign = foreign.length > 0
    this.#included = picomatch(wanted, { nocase: true })
    this.#excluded = excluderOf([...toList(exclude), ...negated], root)
    this.#entersDotFolders = wanted.some((glob) => /(?:^|\/)\.[^./]/.test(glob))
    this.#elsewhere = (this.isForeign ? wanted : [])
      .map((glob) => {
        const { base } = picomatch.scan(posix.join(posix.dirname(glob), '*'))
        return { base, folder: resolve(root, base), matches: picomatch(glob) }
      })
      .filter(({ folder }) => folder !== root && !isInside(this.path, folder))
  }

  /** As it is named to the user. */
  get name(): string {
    return this.#fromRoot || '.'
  }

  /** The files to load. `onFolder` hears of each folder before it is listed. */
  scan(onFolder?: (folder: string) => void): Map<string, Role> {
    const entries = new Map<string, Role>()
    const folder = canonicalPath(this.path)
    this.unmatched = []
    this.twins = []
    const onTwin = (name: string): unknown => name.startsWith(this.#routesPrefix) && this.twins.push(name)
    for (const { path, name } of this.#walk(this.path, onFolder, onTwin)) {
      if (this.#matches(this.#excluded, name)) continue
      const routeName = name.startsWith(this.#routesPrefix)
        ? name.slice(this.#routesPrefix.length)
        : undefined
      const route = routeName === undefined ? undefined : parseRouteName(routeName)
      const earlier = route && route.kind !== 'bytes' ? entries.get(path) : undefined
      if (earlier?.kind === 'route') onTwin(this.#routesPrefix + earlier.name)
      // Bytes are read through their own name, which is also where the build copies them.
      if (route)
        entries.set(route.kind === 'bytes' ? join(folder, name) : path, { kind: 'route', name: routeName! })
      else if (this.#matches(this.#included, name)) entries.set(path, MOCKS)
      else if (!name.startsWith('.')) this.unmatched.push({ path, name })
    }
    for (const { folder: start, base, matches } of this.#elsewhere) {
      for (const { path, name } of this.#walk(start, onFolder)) {
        const fromRoot = `${base}/${name}`
        if (matches(fromRoot) && !this.#excluded(fromRoot) && !entries.has(path)) entries.set(path, MOCKS)
      }
    }
    if (this.#templateHelpers) {
      const path = this.#templateHelpers
      onFolder?.(dirname(path))
      entries.set(canonicalPath(candidatePaths(path).find(isFile) ?? path), { kind: 'template-helpers' })
    }
    for (const [index, plugin] of this.#plugins.entries()) {
      if (plugin.file === undefined) continue
      entries.delete(plugin.file)
      entries.set(entryOf(plugin)!, { kind: 'plugin', index })
      this.unmatched = this.unmatched.filter(({ path }) => path !== plugin.file)
    }
    return entries
  }

  /** Where a new file of mocks with this stem would be found by a scan, if anywhere inside the folder. */
  pathToLoad(stem: string): string | undefined {
    const inside = canonicalPath(this.path)
    const bases = this.globs.map((glob) => picomatch.scan(posix.join(posix.dirname(glob), '*')).base)
    const folders = ['', ...bases.map((base) => posix.relative(this.#fromRoot, base)), ...bases]
    const asked = this.globs.flatMap((glob) => /(?<=\*)[\w.-]*\.m?[jt]s$/.exec(glob) ?? [])
    const endings = ['.mock.ts', '.mock.js', '.mock.mjs', ...asked, '.fake.ts', '.ts', '.js']
    const name = folders
      .flatMap((folder) => endings.map((ending) => posix.join(folder, stem + ending)))
      .find(
        (each) =>
          this.#matches(this.#included, each) &&
          !this.#matches(this.#excluded, each) &&
          !each.startsWith(this.#routesPrefix) &&
          isInside(inside, canonicalPath(join(this.path, each))),
      )
    return name && join(this.path, name)
  }

  /** What to tell a user whose folder holds no mock file. */
  describeEmpty(): string {
    const { name } = this
    return `No mock files in ${name}/ yet (searched ${this.path}). Add one, such as ${name}/users.mock.ts.`
  }

  /** Every file but dotfiles, which may hold secrets. */
  allFiles(): FolderFile[] {
    return this.#walk(this.path).filter(({ name }) => !name.split('/').some(isHidden))
  }

  /** The paths of the files that these globs would take out, as values of `exclude`. */
  filesMatching(globs: readonly string[]): string[] {
    const matches = excluderOf(globs, this.#root)
    return [
      ...this.#walk(this.path).filter(({ name }) => this.#matches(matches, name)),
      ...this.#elsewhere.flatMap(({ folder, base }) =>
        this.#walk(folder).filter(({ name }) => matches(`${base}/${name}`)),
      ),
    ].map(({ path }) => path)
  }

  #walk(
    start: string,
    onFolder?: (folder: string) => void,
    onTwin?: (name: string) => unknown,
  ): FolderFile[] {
    const files: FolderFile[] = []
    const visited = new Set<string>()
    const visit = (folder: string, prefix: string): void => {
      if (visited.has(folder)) return void onTwin?.(prefix)
      visited.add(folder)
      onFolder?.(folder)
      for (const entry of entriesOf(folder)) {
        const path = entry.isSymbolicLink()
          ? canonicalPath(join(folder, entry.name))
          : join(folder, entry.name)
        const kind = kindOf(entry, path)
        if (kind?.isFile()) files.push({ path, name: prefix + entry.name })
        else if (kind?.isDirectory() && this.#enters(entry.name) && !isBuiltFolder(path))
          visit(path, `${prefix}${entry.name}/`)
      }
    }
    visit(canonicalPath(start), '')
    return files
  }

  #enters(name: string): boolean {
    return name !== 'node_modules' && (this.#entersDotFolders || !isHidden(name))
  }

  #matches(globs: (name: string) => boolean, name: string): boolean {
    return globs(name) || (this.#fromRoot !== '' && globs(`${this.#fromRoot}/${name}`))
  }
}
