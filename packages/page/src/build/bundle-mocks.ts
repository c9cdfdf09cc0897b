import { basename, join } from 'node:path'
import type * as Esbuild from 'esbuild'
import type { ProjectHost } from '@mockdock/core/modules/project/plugins/plugin'
import { CHUNK_FOLDER } from '../browser/layout.ts'
import { BUNDLE, loadOwnEsbuild, ProjectSource } from '@mockdock/core/internal'
import { BrowserEntries } from './bundling/browser-entries.ts'
import { BundleFacts } from './bundling/bundle-facts.ts'
import { LocalModules } from './bundling/local-modules.ts'
import type { ImportParts } from './bundling/mock-imports.ts'
import { MAIN_IMPORTS, MockPlugin } from './bundling/mock-plugin.ts'
import { PackageModules } from './bundling/package-modules.ts'
import { PageResolver } from './bundling/page-resolver.ts'
import type { Entry } from './entry-code.ts'
import { PageFaults } from './page-faults.ts'

export interface MockBundle {
  /** The second script. */
  engine: string
  /** With the chunks that it fetches when it needs them, and the licences of the packages in them. */
  files: Map<string, Uint8Array>
  warnings: string[]
  /** The names of the `process.env` values that are in it. */
  published: string[]
}

type Built = Required<Pick<Esbuild.BuildResult, 'outputFiles' | 'metafile'>>

const ENGINE = 'mocks-'

const startCode = (page: string): string => `((network.fetch = ${page}.fetch), start(${page}))`

/** Either way, the script's default export starts the mocks. */
const SHAPES = {
  once: { main: `export default (page) => ${startCode('page')}`, splitting: true },
  // A browser never frees a module or runs it twice, so here the whole bundle is the body of a function.
  repeatable: {
    banner: { js: 'export default async (__mockdock_page) => { let __mockdock_run;' },
    main: `__mockdock_run = ${startCode('__mockdock_page')}`,
    footer: { js: 'return __mockdock_run }' },
  },
}

/** Gives the errors if it fails. */
async function attempt(
  esbuild: typeof Esbuild,
  plugin: MockPlugin,
  host: ProjectHost,
  { main, ...shape }: (typeof SHAPES)[keyof typeof SHAPES],
): Promise<Built | Esbuild.Message[]> {
  const { root } = host
  try {
    return await esbuild.build({
      ...BUNDLE,
      ...shape,
      stdin: { contents: `${MAIN_IMPORTS}\n${main}`, resolveDir: root },
      // The hashes in the files' names count each module's path from here.
      absWorkingDir: root,
      outdir: join(root, CHUNK_FOLDER),
      entryNames: `${ENGINE}[hash]`,
      chunkNames: 'chunk-[hash]',
      metafile: true,
      platform: 'browser',
      conditions: [
        'module',
        ...(host.conditions ?? []).filter((name) => !/^(?:node|import|require)$/.test(name)),
      ],
      target: 'es2022',
      minify: true,
      charset: 'utf8',
      legalComments: 'linked',
      loader: { '.css': 'empty' },
      plugins: [{ name: 'mocks', setup: (build) => plugin.setup(build) }],
    })
  } catch (failure) {
    const { errors } = failure as Partial<Esbuild.BuildFailure>
    if (!errors?.length) throw failure
    return errors
  }
}

async function describe({ outputFiles = [] }: Built, plugin: MockPlugin): Promise<MockBundle> {
  const names = outputFiles.map(({ path }) => basename(path))
  // A value goes with the unused code that reads it.
  const isLeft = (name: string): boolean =>
    outputFiles.some(({ text }) => text.includes(`${name}:`) || text.includes(`${name}":`))
  return {
    engine: `${CHUNK_FOLDER}/${names.find((name) => name.startsWith(ENGINE) && name.endsWith('.js'))}`,
    files: new Map(outputFiles.map(({ contents }, index) => [`${CHUNK_FOLDER}/${names[index]}`, contents])),
    warnings: await plugin.warnings(),
    published: [...plugin.published].filter(isLeft).sort(),
  }
}

/** Bundles the entry's code with the mocks that it refers to. It throws with all that a page cannot run. */
export async function bundleMocks(
  entry: Entry,
  host: ProjectHost,
  isRepeatable: boolean,
): Promise<MockBundle> {
  const { root } = host
  // The survey has given the warnings.
  const source = new ProjectSource(host, { onLookUp() {}, warn() {} })
  const esbuild = loadOwnEsbuild()
  const parts: ImportParts = {
    root,
    plugins: host.plugins,
    entries: new BrowserEntries(),
    packages: new PackageModules(esbuild),
    resolver: new PageResolver(host, source.tsconfigs, () => {}),
    modules: new LocalModules(source, esbuild, host),
    facts: new BundleFacts(entry.code, root),
  }
  try {
    for (;;) {
      const plugin = new MockPlugin(parts)
      const outcome = await attempt(esbuild, plugin, host, isRepeatable ? SHAPES.repeatable : SHAPES.once)
      const hasFailed = Array.isArray(outcome)
      const learned = parts.facts.count
      await plugin.checkAwaits()
      if (hasFailed) parts.facts.learnFromErrors(outcome)
      if (parts.facts.count > learned) continue
      const { lines, mockFiles } = await plugin.faults(hasFailed ? outcome : outcome.metafile!)
      const faults = [...entry.faults, ...lines]
      if (hasFailed || faults.length > 0) throw new PageFaults(faults, [...entry.proxyFiles, ...mockFiles])
      return await describe(outcome, plugin)
    }
  } finally {
    await Promise.all([esbuild.stop(), source.compiler.rest()])
  }
}
