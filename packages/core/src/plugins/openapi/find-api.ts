import { listSome } from '../../base/show-value.ts'
import type { FoundTool } from '../../project/other-tools/found-tool.ts'
import type { ProjectFiles } from '../../project/other-tools/project-files.ts'

const YAML_VERSION = /^["']?(?:openapi|swagger)["']?\s*:\s*["']?[23]\b/m
const YAML_PATHS = /^["']?paths["']?\s*:(?!\s*\{\s*\})/m
const JSON_VERSION = /"(?:openapi|swagger)"\s*:\s*"[23]\b/

/** One without paths only holds the parts of another. */
function isDocument(project: ProjectFiles, file: string): boolean {
  const text = project.text(file)
  if (!/\.json$/i.test(file)) return YAML_VERSION.test(text) && YAML_PATHS.test(text)
  if (!JSON_VERSION.test(text)) return false
  const { openapi, swagger, paths } = project.json(file)
  return Boolean(openapi ?? swagger) && Object.keys(paths ?? {}).length > 0
}

export function findDocument(project: ProjectFiles): FoundTool | undefined {
  const [file, ...others] = project.named(/\.(?:json|ya?ml)$/i).filter((name) => isDocument(project, name))
  if (!file) return undefined
  // They are often versions or copies of one API.
  const notes = others.length > 0 ? [`Also found ${listSome(others)}. openapi takes a list too.`] : []
  return { name: 'an OpenAPI document', files: [file], options: { openapi: file }, notes }
}
