import { Logger, messageOf } from '@mockdock/core/adapter'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import type { BrowserBuild } from '../build/build-browser.ts'
import type { SitePages } from './site-pages.ts'
import type { Compilation, EmittingCompiler } from './webpack-types.ts'

const NAME = 'mockdock'

export interface PageSettings {
  options: MockServerPluginOptions
  describeHost(): Host
  /** Folders that the host copies to the output by itself. */
  publicDirs?: string[]
  nonce?: string | undefined
  /** For Storybook, whose dev server gets the files too. */
  forStories?: boolean
  /** Gets the URL of the page's script, which changes with any mock. */
  onBuilt?(script: string): void
}

/** The compilers of one config that write to one folder. They build the mocks once. */
interface Output {
  compilers: EmittingCompiler[]
  finished: Set<EmittingCompiler>
  hasPages: boolean
  build?: Promise<BrowserBuild>
}

/** The compilers of one config are all made in one tick. */
let outputs = new Map<string | undefined, Output>()

const NO_PAGES =
  "build.target 'browser' wrote no mocks, since the plugin is in no config whose target is the web. Add it to the config that builds the pages, with target: 'web'."

function joinOutput(compiler: EmittingCompiler): Output {
  const { path } = compiler.options.output
  const output = outputs.get(path) ?? { compilers: [], finished: new Set(), hasPages: false }
  output.compilers.push(compiler)
  outputs.set(path, output)
  queueMicrotask(() => (outputs = new Map()))
  return output
}

/** Watch builds and dev servers have the same mode. Only their listeners tell them apart. */
function isServed({ hooks }: EmittingCompiler): boolean {
  return hooks.invalid.taps.some(({ name }) => /dev-(?:server|middleware)/.test(name))
}

function buildsForPages(compiler: EmittingCompiler): boolean {
  const { loader, target, output } = compiler.options
  const isWorker = output.chunkLoading === 'import-scripts' || [target].flat().includes('webworker')
  return loader?.target === 'web' && !isWorker && !isServed(compiler)
}

function publicPathOf(compilation: Compilation): string {
  const { publicPath = '' } = compilation.outputOptions
  const data = { hash: compilation.hash }
  return compilation.getPath(String(typeof publicPath === 'function' ? publicPath(data) : publicPath), data)
}

/** Makes a compiler of Rspack or webpack emit the mocks for the page, and put their script in its HTML files. */
export function emitPageMocks(compiler: EmittingCompiler, settings: PageSettings): void {
  const { options, publicDirs = [], nonce, forStories } = settings
  const { Compilation, sources, WebpackError } = compiler.webpack
  const output = joinOutput(compiler)
  const ofConfig = outputs
  const emitted = new WeakMap<Compilation, { pages: SitePages; copied: string[] }>()

  async function emit(compilation: Compilation): Promise<void> {
    const { buildBrowser, buildServedStories, checkNames, isHtml, listSiteFiles, SitePages, watchedPaths } =
      await import('./index.ts')
    const host = settings.describeHost()
    if (compiler.watchMode) {
      const { files, folders, missing } = await watchedPaths(options, host)
      for (const file of files) compilation.fileDependencies.add(file)
      for (const folder of folders) compilation.contextDependencies.add(folder)
      for (const path of missing) compilation.missingDependencies.add(path)
    }
    const assets = compilation.getAssets()
    const copied = publicDirs.flatMap((folder) => listSiteFiles(folder))
    checkNames([...assets.map(({ name }) => name), ...copied])
    if (compiler.watchMode || output.finished.has(compiler)) output.build = undefined
    output.build ??=
      forStories && compiler.watchMode
        ? buildServedStories(options, host)
        : buildBrowser(options, host, forStories)
    const { script, files } = await output.build
    settings.onBuilt?.(script)
    for (const [name, content] of files)
      compilation.emitAsset(name, new sources.RawSource(Buffer.from(content)), { minimized: true })
    const outDir = compilation.getPath(compiler.outputPath, {})
    const scripts = new Set(
      [...compilation.chunks].flatMap((chunk) => [...chunk.files].map((name) => name.replace(/\?.*/, ''))),
    )
    const pages = new SitePages(script, { outDir, base: publicPathOf(compilation), scripts, nonce })
    for (const { name, source } of assets) {
      const edited = isHtml(name) && pages.edit(name, source.source())
      if (edited) compilation.updateAsset(name, new sources.RawSource(edited))
    }
    emitted.set(compilation, { pages, copied })
  }

  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    if (!forStories && !buildsForPages(compiler)) return
    // After HTML plugins and minifiers, and before those that compress files or list them for a worker.
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 100
    compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, () =>
      emit(compilation).catch((error: unknown) => {
        output.build = undefined
        compilation.errors.push(Object.assign(new WebpackError(messageOf(error)), { name: '', stack: '' }))
      }),
    )
  })

  compiler.hooks.afterEmit.tapPromise(NAME, async (compilation) => {
    const compilers = [...ofConfig.values()].flatMap((each) => each.compilers)
    if (compiler === compilers[0] && !isServed(compiler) && !compilers.some(buildsForPages))
      new Logger(settings.describeHost().logger ?? console, options.log ?? 'info').write('warn', NO_PAGES)
    const { pages, copied } = emitted.get(compilation) ?? {}
    if (!pages || !copied) return
    output.hasPages ||= pages.names.size > 0 || copied.includes('index.html')
    pages.editWritten(copied)
    if (output.finished.has(compiler)) return
    output.finished.add(compiler)
    if (!output.hasPages && output.finished.size === output.compilers.filter(buildsForPages).length)
      pages.explainLoading(options, settings.describeHost())
  })
}
