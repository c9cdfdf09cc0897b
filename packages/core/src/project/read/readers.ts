import type { Eventually } from '../../base/eventually.ts'
import { isRecord } from '../../base/field-rules.ts'
import { messageOf } from '../../base/show-value.ts'
import type { BehaviourContext } from '../../engine/behave/behaviour.ts'
import { fileBody } from '../../node/disk/file-body.ts'
import { lookUpType } from '../../node/media-types.ts'
import { exportedMocks } from '../../sources/code/exported-mocks.ts'
import { isHandler } from '../../sources/msw/handler.ts'
import type { ResourceOptions } from '../../sources/resources/options.ts'
import type { Resources } from '../../sources/resources/resources.ts'
import { fileRouteMocks } from '../../sources/routes/file-route.ts'
import { parseRouteName } from '../../sources/routes/route-name.ts'
import type { Role } from '../modules/entry.ts'
import type { ModuleSource } from '../modules/module-source.ts'
import { readContract, type ContractParts } from './contract-reader.ts'
import { readDatabase, type DatabaseReaderParts } from './database-reader.ts'
import { DialectReader, type DialectParts } from './dialect-reader.ts'
import { readHandlers, type MswReaderParts } from './msw-reader.ts'
import type { TemplateSupport } from './template-support.ts'

/** A file that has been run, or whose reader takes it as it is. */
export interface WrittenFile {
  path: string
  /** As it is named to the user. */
  name: string
  exports: unknown
  source: string
}

/** Connects one source of mocks to the files that it reads. */
export interface Reader<Kind extends Role = Role> {
  /** `false` leaves the file unread, and gives `read` its path alone. */
  isModule?(role: Kind): boolean
  /** Gives definitions, as `defineMock` takes them. */
  read(file: WrittenFile, role: Kind): Eventually<object[]>
}

export type Readers = { [Kind in Role['kind']]: Reader<Extract<Role, { kind: Kind }>> }

export interface ReaderParts extends DatabaseReaderParts, ContractParts, DialectParts, MswReaderParts {
  behaviour: Omit<BehaviourContext, 'compileTemplate'>
  source: ModuleSource
  templates: TemplateSupport
  resources: Resources
}

/** `{ resource: '/api/users', data }` is how a data file says `defineResource`. */
function expandResource(
  { templates, resources, problems }: ReaderParts,
  definition: object,
  { path, name }: WrittenFile,
): object[] {
  const { resource, ...options } = definition as ResourceOptions & { resource: string }
  try {
    const included: unknown = isRecord(options.data) && options.data.$file
    if (typeof included === 'string') options.data = templates.include(included, path).value as []
    return resources.definerFor(path)(resource, options)
  } catch (error) {
    problems.report(name, 'error', `${name}: ${messageOf(error)} The file's other mocks are still served.`)
    return []
  }
}

/** One reader for each reason to load a file. */
export function createReaders(parts: ReaderParts): Readers {
  const dialects = new DialectReader(parts)
  return {
    mocks: {
      read: async (file) => [
        ...exportedMocks((await dialects.read(file)).exports, file.source)
          .filter((found) => !isHandler(found))
          .flatMap((definition) =>
            'resource' in definition ? expandResource(parts, definition, file) : definition,
          ),
        ...readHandlers(parts, file),
      ],
    },
    route: {
      isModule: ({ name }) => parseRouteName(name)!.kind !== 'bytes',
      read: (file, { name }) => fileRouteMocks(parseRouteName(name)!, file, { lookUpType, bodyOf: fileBody }),
    },
    'template-helpers': {
      read({ exports }) {
        parts.templates.setHelpers(exports)
        return []
      },
    },
    database: { read: (file, role) => readDatabase(parts, file, role) },
    openapi: {
      read: async ({ path, exports }, role) =>
        readContract(await parts.source.importOpenApi(), parts, path, exports, role),
    },
  }
}
