import { dirname } from 'node:path'
import { hashText } from '../../base/hash-text.ts'
import { CHUNK_FOLDER, PAGE_SCRIPT, type BootSetup } from '../../model/page.ts'
import { loadOwnEsbuild } from '../../project/compile/own-esbuild.ts'
import { ownModule } from './own-module.ts'

/** The first script of a page, what it fetches when it needs it, and the worker. */
export async function bundleBoot({
  hasWorker: _,
  ...given
}: Omit<BootSetup, 'later'> & { hasWorker: boolean }): Promise<Map<string, string>> {
  const esbuild = loadOwnEsbuild()
  const files = new Map<string, string>()
  async function bundle(contents: string, format: 'iife' | 'esm'): Promise<string> {
    const { outputFiles } = await esbuild.build({
      stdin: { contents, resolveDir: dirname(ownModule('browser/catch/boot')) },
      bundle: true,
      write: false,
      format,
      target: 'es2022',
      minify: true,
      logLevel: 'silent',
    })
    return outputFiles[0]!.text
  }
  async function chunk(module: string): Promise<string> {
    const code = await bundle(`export * from './${module}.js'`, 'esm')
    const name = `${CHUNK_FOLDER}/${module}-${hashText(code).slice(0, 6)}.js`
    files.set(name, code)
    return name
  }
  try {
    const later = { events: await chunk('read-events'), download: await chunk('save-file') }
    const setup: BootSetup = { ...given, later }
    const extras = new Map<string, string>()
    if (given.reach.sockets) extras.set('catchWebSocket', 'web-socket')
    const imports = [['boot', 'boot'], ...extras].map(
      ([name, module]) => `import { ${name} } from './${module}.js'\n`,
    )
    const start = `boot(${JSON.stringify(setup)}, [${[...extras.keys()].join()}])`
    return files.set(PAGE_SCRIPT, await bundle(imports.join('') + start, 'iife'))
  } finally {
    await esbuild.stop()
  }
}
