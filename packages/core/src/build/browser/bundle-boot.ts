import { dirname } from 'node:path'
import { PAGE_SCRIPT, type BootSetup } from '../../model/page.ts'
import { loadOwnEsbuild } from '../../project/compile/own-esbuild.ts'
import { ownModule } from './own-module.ts'

/** The first script of a page, and the worker. */
export async function bundleBoot(setup: BootSetup): Promise<Map<string, string>> {
  const esbuild = loadOwnEsbuild()
  try {
    const { outputFiles } = await esbuild.build({
      stdin: {
        contents: `import { boot } from './boot.js'\nboot(${JSON.stringify(setup)})`,
        resolveDir: dirname(ownModule('browser/catch/boot')),
      },
      bundle: true,
      write: false,
      format: 'iife',
      target: 'es2022',
      minify: true,
      logLevel: 'silent',
    })
    return new Map([[PAGE_SCRIPT, outputFiles[0]!.text]])
  } finally {
    await esbuild.stop()
  }
}
