import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { anything, toList } from '../../base/field-rules.ts'
import { coreModule } from '../../node/core-module.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { isFile } from '../../node/disk/folder-entries.ts'
import { candidatePaths } from '../../project/modules/candidate-paths.ts'
import { findLibrary } from '../../project/plugins/find-library.ts'
import type { Plugin } from '../../project/plugins/plugin.ts'
import type { BuiltIn } from '../built-in.ts'
import { copyPathOf, loadRemote } from './document-cache.ts'
import { findDocument } from './find-api.ts'
import { loadLocal } from './load-local.ts'
import { checkDocument, isDocumentUrl, type OpenApiOptions } from './options.ts'
import * as runtime from './runtime.ts'
import * as server from './server.ts'

function pathOf(document: OpenApiOptions, root: string): string {
  if (isDocumentUrl(document.file)) return copyPathOf(root, document)
  const path = resolve(root, document.file)
  return canonicalPath(candidatePaths(path).find(isFile) ?? path)
}

/** One document may be served under several prefixes. */
function pluginOf(file: string, uses: OpenApiOptions[], root: string): Plugin {
  const lastGood = new Map<string, unknown>()
  return {
    runtime: { path: coreModule('plugins/openapi/runtime'), exports: runtime },
    // Settings go into a build, and headers must not.
    settings: uses.map(({ file: _file, headers: _headers, timeout: _timeout, ...settings }) => settings),
    library: () =>
      findLibrary(root, 'openapi', '@mockdock/openapi', () =>
        createRequire(import.meta.url).resolve('@mockdock/openapi'),
      ),
    file,
    load: async (project): Promise<runtime.ContractData> =>
      isDocumentUrl(uses[0]!.file)
        ? { copy: await loadRemote(file, uses.at(-1)!, project) }
        : { local: loadLocal(file, project, lastGood) },
  }
}

/** Serves every operation of OpenAPI documents, and checks hand-written mocks against them. */
export const openapi: BuiltIn = {
  rules: { openapi: anything },
  check: (options, issues) => toList<unknown>(options.openapi).forEach((each) => checkDocument(each, issues)),
  paths: (options) => [options.openapi].flat().map((each) => (typeof each === 'string' ? each : each?.file)),
  findApi: (project, options) => (options.openapi ? undefined : findDocument(project)),
  plugins(options, root) {
    const documents = new Map<string, OpenApiOptions[]>()
    for (const each of toList(options.openapi)) {
      const document = typeof each === 'string' ? { file: each } : each
      const path = pathOf(document, root)
      documents.set(path, [...(documents.get(path) ?? []), document])
    }
    const plugins = [...documents].map(([file, uses]) => pluginOf(file, uses, root))
    // One check serves all the documents, since a mock may be meant for any of them.
    if (plugins[0]) plugins[0].server = { path: coreModule('plugins/openapi/server'), exports: server }
    return plugins
  },
}
