import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { SERVICE_BUNDLE, SETUP_FUNCTION } from '../dist/build/service-bundle-options.js'

/** The part of a built service that is the same for every project, so that no user's build has to bundle it. */
export async function bundleServiceRuntime(root) {
  const dist = join(root, 'dist')
  const builtIns = readdirSync(join(dist, 'plugins'), { recursive: true })
    .map((name) => `plugins/${name.replaceAll('\\', '/')}`)
    .filter((name) => /^plugins\/[^/]+\/(?:runtime|server)\.js$/.test(name))
    .sort()
    .map((name) => `'${name}': () => require('./${name}')`)
  const contents = `import { startService } from './server/service/start.js'
startService(${SETUP_FUNCTION}({ ${builtIns.join()} }))`
  const { outputFiles, metafile } = await build({
    ...SERVICE_BUNDLE,
    stdin: { contents, resolveDir: dist },
    metafile: true,
    absWorkingDir: root,
  })
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) }
}
