import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, posix, relative } from 'node:path'
import { toList } from '../base/field-rules.ts'
import { buildOptionsOf } from '../model/build-targets.ts'
import type { Host } from '../model/host.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { canonicalPath, isInside, relativePath } from '../node/disk/canonical-path.ts'
import { readPageFiles } from '../node/inspector/page-files.ts'
import { isCode } from '../project/compile/compiler.ts'
import { listFiles } from '../node/disk/list-files.ts'
import { ProjectSource } from '../project/compile/project-source.ts'
import { MockFolder } from '../project/mock-folder.ts'
import { fakerSpecifier } from '../project/read/template-support.ts'
import { exportRecordings, openStore } from '../project/recordings/open-store.ts'
import { recordSettings } from '../project/recordings/settings.ts'
import { settle } from '../server/settle.ts'
import { findBackendPatches } from '../server/survey.ts'
import { bundleService } from './bundle-service.ts'
import { withoutLeftOut } from './left-out.ts'
import { readmeFor } from './service-files.ts'
import { restoreServiceData, stashServiceData, writeServiceFolder } from './service-folder.ts'
import { serviceOptions, toSource } from './service-options.ts'
import { placeOfService, type BuildOutput } from './service-place.ts'
import { SnapshotTaker } from './take-snapshot.ts'
import { withReadValues } from './values/service-values.ts'
import { importsFiles, pluginSource } from './service-plugins.ts'

const RECORDINGS = 'recordings'

/** The project's test runner would find the copy, and run it. */
const TEST_FILE = /\.(?:test|spec)\.[cm]?[jt]sx?$/i

/** For a host to call before it empties its output, where `build.dist` may have put the service. */
export async function keepServiceData(
  options: MockServerPluginOptions,
  root: string,
  output: BuildOutput,
): Promise<void> {
  // A wrong type is reported with the other options.
  if (typeof options.build !== 'object' || typeof options.build.dist !== 'string') return
  const { folder } = placeOfService(options, root, output)
  if (isInside(canonicalPath(output.outDir), folder)) await stashServiceData(folder, root)
}

/** Writes the mocks as a service that needs only Node, and returns its folder. */
export async function buildService(
  written: MockServerPluginOptions,
  given: Host,
  output: BuildOutput,
): Promise<string> {
  const { host, logger } = settle(written, given)
  const warn = (message: string): void => logger.write('warn', message)
  if (!existsSync(host.root))
    throw new Error(`[mockdock] There is no folder ${host.root} to build the mocks of. Check the cwd option.`)
  const place = placeOfService(written, given.root, output)
  const target = place.folder
  if (place.warning) logger.write('warn', place.warning)
  restoreServiceData(target, given.root)
  const options = withoutLeftOut(written, host, warn)
  const { serverPort = 8080, log = 'error', includeRecord, external } = buildOptionsOf(options)
  const recording = recordSettings(options, host.root)
  const replay = includeRecord ?? recording.replay !== false
  const record = { dir: RECORDINGS, redact: recording.redact, ignore: recording.ignore }
  const served = toSource({ ...serviceOptions(options, host), log, replay, record }, '')
  const folder = new MockFolder(host, options)
  const mockDir = canonicalPath(folder.path)
  const base = mockDir !== host.root && isInside(host.root, mockDir) ? host.root : dirname(mockDir)
  const outDir = canonicalPath(output.outDir)
  const isOutput = (file: string): boolean =>
    isInside(target, file) || (isInside(mockDir, outDir) && isInside(outDir, file))
  const leftOut = new Set(folder.filesMatching(toList(buildOptionsOf(options).exclude)))
  const others = folder
    .allFiles()
    .filter(({ path }) => !leftOut.has(path) && !isOutput(path) && !isInside(recording.dir, path))

  const source = new ProjectSource(host, { onLookUp: () => {}, warn })
  const entries = [...folder.scan()].filter(([file]) => !isOutput(file))
  const taker = new SnapshotTaker(source, {
    base,
    root: host.root,
    entries,
    plugins: host.plugins,
    faker: fakerSpecifier(options.templates ?? undefined),
    others: others.map(({ path }) => path),
  })
  const snapshot = await taker
    .take()
    .then((mocks) => withReadValues(mocks, { source, host, base, warn }))
    .finally(() => source.compiler.rest())
  for (const warning of taker.warnings) logger.write('warn', warning)
  const page = options.inspector === false ? undefined : readPageFiles()
  const plugins = host.plugins.map((plugin) => pluginSource(plugin, base))
  const setup = `plugins: [${plugins.join()}], page: ${JSON.stringify(page)}, port: ${serverPort}, options: ${served}, snapshot: JSON.parse(${JSON.stringify(JSON.stringify(snapshot))})`
  const { code, outside, fileReaders } = await bundleService(
    { setup, hasImports: host.plugins.some(importsFiles), packages: taker.packages },
    host.root,
    toList(external),
  )
  const dependencies = Object.fromEntries(outside.map(({ name, version }) => [name, version]))

  const inFolder = (name: string): string => posix.join(relativePath(base, mockDir), name)
  // Compiled code is in index.js, but its folder must exist for a path such as `__dirname + '/../a.txt'`.
  const folders = [...new Set(others.map(({ name }) => posix.dirname(inFolder(name))))]
  const copies = new Map(
    others
      .filter(({ path }) => !isCode(path) || !(taker.files.has(path) || TEST_FILE.test(path)))
      .map(({ path, name }) => [inFolder(name), path]),
  )
  const exported = mkdtempSync(join(tmpdir(), 'mockdock-recordings-'))
  let kept: string[]
  try {
    if (replay) exportRecordings(await openStore(recording, warn), exported)
    for (const name of listFiles(exported)) copies.set(`${RECORDINGS}/${name}`, join(exported, name))
    const content = { code, readme: readmeFor(serverPort, dependencies), dependencies, copies, folders }
    kept = await writeServiceFolder(place, content, [host.root, mockDir])
  } finally {
    rmSync(exported, { recursive: true, maxRetries: 3 })
  }

  const shown = relative(isInside(host.root, target) ? host.root : canonicalPath(process.cwd()), target)
  for (const name of kept)
    logger.write(
      'info',
      `Kept ${join(shown, name)}, which has changed since it was built. Delete it to get the project's copy.`,
    )
  for (const { name, version, isNative } of outside) {
    const reason = isNative ? 'is a native addon and cannot be bundled' : 'is in build.external'
    logger.write(isNative ? 'warn' : 'info', `${name}@${version} ${reason}. Run "npm install" in ${shown}.`)
  }
  for (const name of toList(external).filter((name) => !Object.hasOwn(dependencies, name)))
    logger.write(
      'warn',
      `build.external names "${name}", but no mock imports an installed package of that name.`,
    )
  for (const name of fileReaders) {
    logger.write(
      'warn',
      `${name} seems to read its own files, which ${shown} lacks. If it fails there, add "${name}" to build.external.`,
    )
  }
  if (Object.values(snapshot.modules).some(({ code }) => /\bpatch"?\s*[:(,}\n]/.test(code))) {
    for (const mock of await findBackendPatches(options, host)) {
      logger.write(
        'warn',
        `${mock} has a patch, but the built folder has no backend to fetch from. Give it a body to patch.`,
      )
    }
  }
  logger.write(
    'info',
    `Wrote ${shown} with ${entries.length} mock ${entries.length === 1 ? 'file' : 'files'}.`,
  )
  return target
}
