import type { Eventually } from '../../base/eventually.ts'
import type { BehaviourContext } from '../../engine/behave/behaviour.ts'
import { fileBody } from '../../node/disk/file-body.ts'
import { lookUpType } from '../../node/media-types.ts'
import { exportOrder } from '../../sources/code/exported-mocks.ts'
import { fileMocks } from '../../sources/code/file-mocks.ts'
import type { Resources } from '../../sources/resources/resources.ts'
import { expandResource } from '../../sources/resources/written-resource.ts'
import { fileRouteMocks } from '../../sources/routes/file-route.ts'
import { parseRouteName } from '../../sources/routes/route-name.ts'
import { isWrittenRpc } from '../../model/written-rpc.ts'
import type { Role } from '../modules/entry.ts'
import type { ModuleSource } from '../modules/module-source.ts'
import type { ProtoModule } from '../protos/proto-module.ts'
import { readContract, type ContractParts } from './contract-reader.ts'
import { readDatabase, type DatabaseReaderParts } from './database-reader.ts'
import { DialectReader, type DialectParts } from './dialect-reader.ts'
import { readHandlers, type MswReaderParts } from './msw-reader.ts'
import type { RpcReader } from './rpc-reader.ts'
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
  rpc: RpcReader
}

async function readMocks(parts: ReaderParts, dialects: DialectReader, file: WrittenFile): Promise<object[]> {
  const { templates, resources, problems } = parts
  const { path, name } = file
  const order = exportOrder(file.exports, file.source)
  const own = fileMocks((await dialects.read(file)).exports, order, (written) =>
    expandResource(written, {
      name,
      define: resources.definerFor(path),
      include: (specifier) => templates.include(specifier, path).value,
      report: (message) => problems.report(name, 'error', message),
    }),
  )
  const expanded = own.some(isWrittenRpc) ? await parts.rpc.expand(own, file) : own
  return [...expanded, ...readHandlers(parts, file, order)]
}

/** One reader for each reason to load a file. */
export function createReaders(parts: ReaderParts): Readers {
  const dialects = new DialectReader(parts)
  return {
    mocks: { read: (file) => readMocks(parts, dialects, file) },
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
    database: { read: (file, role) => readDatabase(parts, file, role) },
    proto: { read: ({ name, exports }) => parts.rpc.fallbacks(name, exports as ProtoModule) },
    openapi: {
      read: async ({ path, exports }, role) =>
        readContract(await parts.source.importOpenApi(), parts, path, exports, role),
    },
  }
}
