import { dirname } from 'node:path'
import { BUNDLE, hashText, loadOwnEsbuild } from '@mockdock/core/internal'
import { LATER_PARTS, laterScript, PAGE_SCRIPT, WORKER_SCRIPT, type BootSetup } from '../browser/layout.ts'
import { ownModule } from './own-module.ts'

const hashOf = (code: string): string => hashText(code).slice(-6)

/** The first script of a page, what it fetches when it needs it, and the worker. */
export async function bundleBoot({
  hasWorker,
  forStories,
  ...given
}: Omit<BootSetup, 'laterHash'> & { hasWorker: boolean; forStories: boolean }): Promise<Map<string, string>> {
  const esbuild = loadOwnEsbuild()
  const files = new Map<string, string>()
  async function bundle(contents: string, format: 'iife' | 'esm'): Promise<string> {
    const { outputFiles } = await esbuild.build({
      ...BUNDLE,
      stdin: { contents, resolveDir: dirname(ownModule('browser/catch/boot')) },
      format,
      target: 'es2022',
      minify: true,
    })
    return outputFiles[0]!.text
  }
  try {
    const parts = await Promise.all(LATER_PARTS.map((part) => bundle(`export * from './${part}.js'`, 'esm')))
    const setup: BootSetup = { ...given, laterHash: hashOf(parts.join()) }
    for (const [index, part] of LATER_PARTS.entries())
      files.set(laterScript(part, setup.laterHash), parts[index]!)
    const extras = new Map<string, string>()
    if (given.reach.sockets && !forStories) extras.set('catchWebSocket', 'web-socket')
    if (hasWorker) {
      const worker = forStories
        ? `import { startStoryRelay } from '../stories/story-worker.js'\nstartStoryRelay()`
        : `import { startRelay } from '../relay/worker.js'\nstartRelay(${JSON.stringify(given.reach)})`
      files.set(WORKER_SCRIPT, await bundle(worker, 'iife'))
      setup.worker = `${WORKER_SCRIPT}?v=${hashOf(files.get(WORKER_SCRIPT)!)}`
      extras.set('joinRelay', 'join-relay')
    }
    const first = forStories ? ['bootStories as boot', '../stories/boot-stories'] : ['boot', 'boot']
    const imports = [first, ...extras].map(([name, module]) => `import { ${name} } from './${module}.js'\n`)
    const start = `boot(${JSON.stringify(setup)}, (url) => import(url), [${[...extras.keys()].join()}])`
    return files.set(PAGE_SCRIPT, await bundle(imports.join('') + start, 'iife'))
  } finally {
    await esbuild.stop()
  }
}
