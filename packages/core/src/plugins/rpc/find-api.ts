import type { FoundTool } from '../../project/other-tools/found-tool.ts'
import { briefly, type ProjectFiles } from '../../project/other-tools/project-files.ts'

/** Copies of Google's files have services too, which are not the project's. */
const COPIED = /(?:^|\/)google\//

export function findServices(project: ProjectFiles): FoundTool | undefined {
  const files = project
    .named(/\.proto$/i)
    .filter((file) => !COPIED.test(file) && /^\s*service\s+\w+\s*\{/m.test(project.text(file)))
  if (files.length === 0) return undefined
  return { name: 'Protobuf services', files, options: { proto: briefly(files) }, notes: [] }
}
