// The one place where the core meets its built-in sources.
import { messageOf } from '../base/show-value.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { coreModule } from '../node/core-module.ts'
import type { FoundTool } from '../project/other-tools/found-tool.ts'
import { ProjectFiles } from '../project/other-tools/project-files.ts'
import type { BuiltIn } from './built-in.ts'
import { database } from './database/plugin.ts'
import { dialects } from './dialects/plugin.ts'
import { graphql } from './graphql/plugin.ts'
import { msw } from './msw/plugin.ts'
import { openapi } from './openapi/plugin.ts'
import { rpc } from './rpc/plugin.ts'
import { socketIo } from './socket-io/plugin.ts'

/** A mock file passes through them in this order. */
export const BUILT_INS: readonly BuiltIn[] = [
  dialects,
  openapi,
  rpc,
  graphql,
  msw,
  database,
  { plugins: () => [socketIo(coreModule('plugins/socket-io/runtime'))] },
]

/** The `dir` option, or its default. */
export function mockDirOf(options: MockServerPluginOptions): string {
  return options.dir ?? BUILT_INS.map((each) => each.mockDir?.(options)).find(Boolean) ?? 'mock'
}

/** The other mock tools that a project uses, as its package.json, configs and files show. */
export function findTools(root: string, options: MockServerPluginOptions = {}): FoundTool[] {
  const project = new ProjectFiles(root)
  return BUILT_INS.flatMap((each) => each.findTools?.(project, options) ?? []).filter(
    (tool) => tool !== undefined,
  )
}

/** The descriptions of APIs among a project's files, each with a note of what must be installed to serve it. */
export function findApis(project: ProjectFiles, options: MockServerPluginOptions): FoundTool[] {
  return BUILT_INS.flatMap((each) => {
    const found = each.findApi?.(project, options)
    if (!found) return []
    try {
      for (const plugin of each.plugins(found.options, project.root)) plugin.library?.()
    } catch (error) {
      found.notes.push(messageOf(error).replace(/^t/, 'T'))
    }
    return found
  })
}
