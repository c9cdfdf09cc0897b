import { ProjectSource } from '../../project/compile/project-source.ts'
import { isCode } from '../../project/compile/compiler.ts'
import { parseReference, REFERENCE } from './module-reference.ts'
import { basename, dirname, join } from 'node:path'
import type { Host } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { CHUNK_FOLDER } from '../../model/page.ts'
import { loadOwnEsbuild } from '../../project/compile/own-esbuild.ts'
import type { Entry } from './entry-code.ts'
import { ownModule } from './own-module.ts'

/** The second script, which `engine` names, and the chunks that it fetches when it needs them. */
export async function bundleMocks(
  entry: Entry,
  options: MockServerPluginOptions,
  host: Host,
): Promise<{ engine: string; files: Map<string, Uint8Array> }> {
  const { root } = host
  const source = new ProjectSource(host, { onLookUp() {}, warn() {} }, options.dialect)
  const esbuild = loadOwnEsbuild()
  try {
    const { outputFiles } = await esbuild.build({
      stdin: { contents: entry.code, resolveDir: root },
      outdir: join(root, CHUNK_FOLDER),
      entryNames: 'mocks-[hash]',
      chunkNames: 'chunk-[hash]',
      bundle: true,
      splitting: true,
      write: false,
      platform: 'browser',
      format: 'esm',
      target: 'es2022',
      minify: true,
      logLevel: 'silent',
      plugins: [
        {
          name: 'helpers',
          setup(build): void {
            build.onResolve({ filter: REFERENCE }, ({ path, kind }) => {
              if (kind === 'dynamic-import') return { path, namespace: 'later' }
              const { specifier, from = join(root, '_') } = parseReference(path)
              const { id } = source.resolve(specifier, from, 'import')
              return { path: id, namespace: isCode(id) ? 'file' : 'data' }
            })
            build.onLoad({ filter: /^/, namespace: 'later' }, ({ path }) => ({
              contents: `export const exports = require(${JSON.stringify(path)})`,
            }))
            build.onLoad({ filter: /^/, namespace: 'data' }, ({ path }) => ({
              contents: `module.exports = require(${JSON.stringify(ownModule('project/run/data-exports'))}).dataExports(${JSON.stringify(source.get(path).code)})`,
              resolveDir: root,
            }))
            build.onResolve({ filter: /^@?mockdock(?:\/\w+)?$/ }, () =>
              build.resolve('./index.js', {
                kind: 'import-statement',
                resolveDir: dirname(ownModule('browser/helpers/index')),
              }),
            )
          },
        },
      ],
    })
    const files = new Map(
      outputFiles.map(({ path, contents }) => [`${CHUNK_FOLDER}/${basename(path)}`, contents]),
    )
    return { engine: [...files.keys()].find((name) => name.includes('/mocks-'))!, files }
  } finally {
    await esbuild.stop()
  }
}
