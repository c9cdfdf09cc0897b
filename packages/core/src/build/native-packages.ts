import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { installedFolderOf, installedNameOf, manifestIn } from '../node/disk/packages.ts'

export interface InstalledPackage {
  name: string
  version: string
  isNative: boolean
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
  const folder = installedFolderOf(file)
  if (!folder || !existsSync(join(folder, 'package.json'))) return undefined
  let known = cache.get(folder)
  if (!known) {
    const manifest = manifestIn(folder)
    const isNative =
      Boolean(manifest.gypfile ?? manifest.napi ?? manifest.binary) ||
      existsSync(join(folder, 'binding.gyp')) ||
      hasAddonFile(folder) ||
      Object.keys(manifest.dependencies ?? {}).some((dependency) => ADDON_LOADERS.test(dependency)) ||
      Object.keys(manifest.optionalDependencies ?? {}).some((dependency) => PLATFORM_BUILD.test(dependency))
    cache.set(
      folder,
      (known = { name: installedNameOf(file)!, version: manifest.version as string, isNative }),
    )
  }
  // An addon in an unusual place is only noticed when something asks for it.
  known.isNative ||= file.endsWith('.node')
  return known
}
