import { findFakeServer, findUmi, findVitePluginMock } from './find-dialects.ts'
import { findJsonServer } from './find-json-server.ts'
import { findMsw } from './find-msw.ts'
import type { FoundTool } from './found-tool.ts'
import { ProjectFiles } from './project-files.ts'

const FINDERS = [findVitePluginMock, findFakeServer, findUmi, findMsw, findJsonServer]

/** The other mock tools that a project uses, as its package.json, configs and files show. It runs none of them. */
export function findTools(root: string): FoundTool[] {
  const project = new ProjectFiles(root)
  return FINDERS.flatMap((find) => find(project) ?? [])
}
