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
  _options: MockServerPluginOptions,
  { root }: Host,
): Promise<{ engine: string; files: Map<string, Uint8Array> }> {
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
