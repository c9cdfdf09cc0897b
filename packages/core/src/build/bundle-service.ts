import { readFileSync } from 'node:fs'
import type { Metafile, Plugin } from 'esbuild'
import { getPackageScope } from 'exsolve'
import { EMPTY_STYLES } from '../project/compile/bundle-package.ts'
import { loadOwnEsbuild } from '../project/compile/own-esbuild.ts'
import { packageOf, type InstalledPackage } from './native-packages.ts'
import { filesThatReadOwn } from './own-file-reads.ts'
import { coreModule } from '../node/core-module.ts'
import { OPTIONAL_ADDONS, SERVICE_BUNDLE, SETUP_FUNCTION } from './service-bundle-options.ts'
import type { UsedPackage } from './take-snapshot.ts'

const RUNTIME = coreModule('bundle/service-runtime')

// Bundled CommonJS expects these three.
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`

function isEsm(path: string): boolean {
  return path.endsWith('.mjs') || (path.endsWith('.js') && getPackageScope(path)?.type === 'module')
}

function leaveOut(isLeftOut: (file: string) => boolean): Plugin {
  return {
    name: 'left-out-packages',
    setup(build): void {
      build.onResolve({ filter: /^[@\w][^:]*$|\.node$/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData || OPTIONAL_ADDONS.includes(path)) return undefined
        const found = await build.resolve(path, { kind, resolveDir, pluginData: true })
        return isLeftOut(found.path) ? { path, external: true } : undefined
      })
    },
  }
}

export interface Bundle {
  code: string
  outside: InstalledPackage[]
  /** The names of those inside that seem to read their own files, which a bundle lacks. */
  fileReaders: string[]
}

export interface ServiceSource {
  /** The source of the fields of a `ServiceSetup` that are data. */
  setup: string
  /** Whether that imports a file. */
  hasImports: boolean
  packages: readonly UsedPackage[]
}

function entryOf(setup: string, loaders: readonly string[]): string {
  return `${readFileSync(RUNTIME, 'utf8')}
function ${SETUP_FUNCTION}(builtIns) {
  return { folder: import.meta.dirname, packages: { ...[${loaders.join()}] }, ${setup} }
}
`
}

export async function bundleService(
  { setup, hasImports, packages }: ServiceSource,
  root: string,
  external: readonly string[],
): Promise<Bundle> {
  if (!hasImports && packages.length === 0)
    return { code: `${BANNER}\n${entryOf(setup, [])}`, outside: [], fileReaders: [] }
  const esbuild = loadOwnEsbuild()
  const installed = new Map<string, InstalledPackage>()
  const staysOutside = (found?: InstalledPackage): boolean =>
    found !== undefined && (found.isNative || external.includes(found.name))
  const isLeftOut = (file: string): boolean => staysOutside(packageOf(file, installed))
  const outside = (): InstalledPackage[] => [...installed.values()].filter(staysOutside)

  const bundle = async (): Promise<{ code: string; metafile: Metafile }> => {
    const loaders = packages.map(({ path, specifier, required }) => {
      const target = JSON.stringify(isLeftOut(path) ? specifier : path)
      return isEsm(path) && !required
        ? `{ import: () => import(${target}) }`
        : `{ require: () => require(${target}) }`
    })
    const { outputFiles, metafile } = await esbuild.build({
      ...SERVICE_BUNDLE,
      stdin: { contents: entryOf(setup, loaders), resolveDir: root },
      metafile: true,
      banner: { js: BANNER },
      loader: EMPTY_STYLES,
      plugins: [leaveOut(isLeftOut)],
      absWorkingDir: root,
    })
    return { code: outputFiles[0]!.text, metafile }
  }

  try {
    let built = await bundle()
    // A package may have shown its addon only after part of it was bundled.
    if (outside().length > 0) built = await bundle()
    const readers = filesThatReadOwn(
      built.metafile,
      root,
      packages.filter(({ isForPlugin }) => !isForPlugin).map(({ path }) => path),
    )
    const names = readers.flatMap((file) => packageOf(file, installed)?.name ?? [])
    return { code: built.code, outside: outside(), fileReaders: [...new Set(names)] }
  } finally {
    await esbuild.stop()
  }
}
