import type { Eventually } from '../../base/eventually.ts'
import { markImmutable } from '../../base/immutable.ts'
import type { BehaviourContext } from '../../engine/behave/behaviour.ts'
import { fileBody } from '../../node/disk/file-body.ts'
import { lookUpType } from '../../node/media-types.ts'
import type { Resources } from '../../sources/resources/resources.ts'
import { expandResource } from '../../sources/resources/written-resource.ts'
import { fileRouteMocks } from '../../sources/routes/file-route.ts'
import { parseRouteName } from '../../sources/routes/route-name.ts'
import type { Role } from '../modules/entry.ts'
import { loadedOf } from '../modules/loaded-data.ts'
import type { CompiledModule, ModuleSource } from '../modules/module-source.ts'
import { includeSpecifier, type TemplateSupport } from './template-support.ts'
import type { Problems } from '../../base/problems.ts'
import type { Locator } from '../run/locator.ts'
import type { ModuleRunner } from '../run/module-runner.ts'
import type { PluginRuns, WrittenFile } from './plugin-runs.ts'

/** Connects one source of mocks to the files that it reads. */
export interface Reader<Kind extends Role = Role> {
  /** `false` leaves the file unread, and gives `read` its path alone. */
  isModule?(role: Kind): boolean
  /** Gives definitions, as `defineMock` takes them. */
  read(file: WrittenFile, role: Kind): Eventually<object[]>
}

export type Readers = { [Kind in Role['kind']]: Reader<Extract<Role, { kind: Kind }>> }

export interface ReaderParts {
  source: ModuleSource
  /** Set in a sandbox: the server's own run. */
  first?: { runner: ModuleRunner } | undefined
  runner: ModuleRunner
  locator: Locator
  problems: Problems
  behaviour: Omit<BehaviourContext, 'compileTemplate'>
  templates: TemplateSupport
  resources: Resources
  plugins: PluginRuns
}

/** All runs share the rows of a data file. They are not the module's exports, which an importer may change. */
const sharedRows = (compiled: CompiledModule): unknown => markImmutable(loadedOf(compiled).data)

function includeRows(
  { templates, runner, source, first }: ReaderParts,
  specifier: string,
  from: string,
): unknown {
  // A sandbox need not run the file: the server's own run watches it, and has `from` read again when it changes.
  if (first && runner.canImport(from, includeSpecifier(specifier))) {
    const { id } = source.resolve(includeSpecifier(specifier), from, 'require')
    const served = first.runner.graph.find(id)?.lastGood?.compiled
    if (served?.isData) return sharedRows(served)
  }
  const { file, value } = templates.include(specifier, from)
  const compiled = runner.graph.find(file)?.lastGood?.compiled
  return compiled?.isData ? sharedRows(compiled) : value
}

function readMocks(parts: ReaderParts, file: WrittenFile): Promise<object[]> {
  const { resources, problems, plugins } = parts
  const { path, name } = file
  return plugins.fileMocks(file, (written) =>
    expandResource(written, {
      name,
      define: resources.definerFor(path),
      include: (specifier) => includeRows(parts, specifier, path),
      report: (message) => problems.report(name, 'error', message),
    }),
  )
}

/** One reader for each reason to load a file. */
export function createReaders(parts: ReaderParts): Readers {
  return {
    mocks: { read: (file) => readMocks(parts, file) },
    route: {
      isModule: ({ name }) => parseRouteName(name)!.kind !== 'bytes',
      read: (file, { name }) =>
        fileRouteMocks(parseRouteName(name)!, file, { lookUpType, bodyOf: fileBody }, (value) =>
          parts.templates.isTemplate(file.path, value),
        ),
    },
    'template-helpers': {
      read({ exports }) {
        parts.templates.setHelpers(exports)
        return []
      },
    },
    plugin: { read: (file, { index }) => parts.plugins.ownMocks(index, file) },
  }
}
