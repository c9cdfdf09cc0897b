import type { BuildOptions } from 'esbuild'
import { BUNDLE } from '../project/compile/own-esbuild.ts'

/** The prebuilt runtime calls it with loaders for the built-in plugins' modules, and gets its `ServiceSetup`. */
export const SETUP_FUNCTION = 'mockdockSetup'

/** `ws` uses these if they are there, and works without them. */
export const OPTIONAL_ADDONS = ['bufferutil', 'utf-8-validate']

/** For the runtime, when Mockdock is built, and for the packages that a project adds to it. */
export const SERVICE_BUNDLE = {
  ...BUNDLE,
  platform: 'node',
  target: 'node20.19',
  // Unminified output names each module by its path on this machine.
  minify: true,
  keepNames: true,
  charset: 'utf8',
  external: OPTIONAL_ADDONS,
} satisfies BuildOptions
