import type { Plugin } from 'esbuild'
import { getPackageScope } from 'exsolve'
import { loadOwnEsbuild } from '../project/compile/own-esbuild.ts'
import { packageOf, type InstalledPackage } from './native-packages.ts'
import { ownModule } from './own-module.ts'
import type { UsedPackage } from './take-snapshot.ts'

const START = ownModule('server/service/start')

// Bundled CommonJS expects these three.
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`

// `ws` uses these if they are there, and works without them.
const OPTIONAL_ADDONS = ['bufferutil', 'utf-8-validate']

function isEsm(path: string): boolean {
  return path.endsWith('.mjs') || (path.endsWith('.js') && getPackageScope(path)?.type === 'module')
}

function leaveOutAddons(installed: Map<string, InstalledPackage>): Plugin {
  return {
    name: 'native-addons',
    setup(build): void {
      build.onResolve({ filter: /^[@\w][^:]*$|\.node$/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData || OPTIONAL_ADDONS.includes(path)) return undefined
        const found = await build.resolve(path, { kind, resolveDir, pluginData: true })
        return packageOf(found.path, installed)?.isNative ? { path, external: true } : undefined
      })
    },
  }
}

export interface Bundle {
  code: string
  /** The packages that stay outside, with their versions. */
  dependencies: Record<string, string>
}

/** `setup` is the source of the fields of a `ServiceSetup` that are data. */
export async function bundleService(
  setup: string,
  packages: readonly UsedPackage[],
  root: string,
): Promise<Bundle> {
  const esbuild = loadOwnEsbuild()
  const installed = new Map<string, InstalledPackage>()
  const natives = (): InstalledPackage[] => [...installed.values()].filter(({ isNative }) => isNative)

  const bundle = async (): Promise<string> => {
    const loaders = packages.map(({ path, specifier, required }) => {
      const target = JSON.stringify(packageOf(path, installed)?.isNative ? specifier : path)
      return isEsm(path) && !required
        ? `{ import: () => import(${target}) }`
        : `{ require: () => require(${target}) }`
    })
    const contents = `import { startService } from ${JSON.stringify(START)}
startService({ folder: import.meta.dirname, packages: { ...[${loaders.join()}] }, ${setup} })`
    const { outputFiles } = await esbuild.build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      write: false,
      platform: 'node',
      format: 'esm',
      target: 'node20.19',
      // Unminified output names each module by its path on this machine.
      minify: true,
      keepNames: true,
      charset: 'utf8',
      banner: { js: BANNER },
      external: OPTIONAL_ADDONS,
      plugins: [leaveOutAddons(installed)],
      tsconfigRaw: {},
      logLevel: 'silent',
    })
    return outputFiles[0]!.text
  }

  try {
    let code = await bundle()
    // A package may have shown its addon only after part of it was bundled.
    if (natives().length > 0) code = await bundle()
    return { code, dependencies: Object.fromEntries(natives().map(({ name, version }) => [name, version])) }
  } finally {
    await esbuild.stop()
  }
}
