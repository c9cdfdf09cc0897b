import { resolve } from 'node:path'
import { markImmutable } from '../../base/immutable.ts'
import { coreModule } from '../../node/core-module.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { isFile } from '../../node/disk/folder-entries.ts'
import { isCode } from '../../project/compile/compiler.ts'
import { candidatePaths } from '../../project/modules/candidate-paths.ts'
import { spellOptions } from '../../project/other-tools/found-tool.ts'
import type { Project } from '../../project/plugins/plugin.ts'
import type { BuiltIn } from '../built-in.ts'
import { findJsonServer } from './find-tool.ts'
import { DATABASE_RULE, databaseOptionsOf, type DatabaseSettings } from './options.ts'
import * as runtime from './runtime.ts'

/** Serves a json-server database. */
export const database: BuiltIn = {
  rules: { database: DATABASE_RULE },
  paths: ({ database: given }) => [typeof given === 'string' ? given : given?.file],
  findTools: (project) => [findJsonServer(project)],
  hintFor(names) {
    const name = names.find((each) => /\/db\.json5?$/.test(each))
    return name && `Serve a json-server database with ${spellOptions({ database: name })}`
  },
  plugins({ database: given }, root) {
    if (!given) return []
    const { file: written, prefix, persist, ...keys } = databaseOptionsOf(given)
    const path = resolve(root, written)
    const file = canonicalPath(candidatePaths(path).find(isFile) ?? path)
    const load = (project: Project): unknown => {
      const data = project.readData(file)
      // YAML may hold what only a trip through JSON makes plain.
      return /\.json[5c]?$/i.test(file) ? markImmutable(data) : data
    }
    return [
      {
        runtime: { path: coreModule('plugins/database/runtime'), exports: runtime },
        settings: { prefix, isCode: isCode(file), keys } satisfies DatabaseSettings,
        file,
        ...(!isCode(file) && { load }),
        persists: persist,
        perSandbox: true,
      },
    ]
  },
}
