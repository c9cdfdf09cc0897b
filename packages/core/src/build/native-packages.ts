import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface InstalledPackage {
  name: string
  version: string
  isNative: boolean
}

interface Manifest {
  version: string
  gypfile?: boolean
  napi?: unknown
  binary?: unknown
  dependencies?: object
  optionalDependencies?: object
}

const ADDON_LOADERS =
  /^(?:bindings|node-gyp-build.*|prebuild-install|node-addon-api|nan|(?:@mapbox\/)?node-pre-gyp)$/
const PLATFORM_BUILD = /(?:linux|darwin|win32)-(?:x64|arm64)/

function hasAddonFile(folder: string): boolean {
  return ['.', 'build/Release'].some(
    (inner) =>
      existsSync(join(folder, inner)) &&
      readdirSync(join(folder, inner)).some((name) => name.endsWith('.node')),
  )
}

/** The package that holds a file, and whether it brings compiled code, which a bundle cannot hold. */
export function packageOf(file: string, cache: Map<string, InstalledPackage>): InstalledPackage | undefined {
  const [, folder, name] = /^(.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))[\\/]/.exec(file) ?? []
  if (!folder || !name || !existsSync(join(folder, 'package.json'))) return undefined
  let known = cache.get(folder)
  if (!known) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest
    const isNative =
      Boolean(manifest.gypfile ?? manifest.napi ?? manifest.binary) ||
      existsSync(join(folder, 'binding.gyp')) ||
      hasAddonFile(folder) ||
      Object.keys(manifest.dependencies ?? {}).some((dependency) => ADDON_LOADERS.test(dependency)) ||
      Object.keys(manifest.optionalDependencies ?? {}).some((dependency) => PLATFORM_BUILD.test(dependency))
    cache.set(folder, (known = { name: name.replace('\\', '/'), version: manifest.version, isNative }))
  }
  // An addon in an unusual place is only noticed when something asks for it.
  known.isNative ||= file.endsWith('.node')
  return known
}
