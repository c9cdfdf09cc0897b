import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'

/** An entry of @mockdock/openapi, beside the core or in the project. */
export function findOpenApiPlugin(root: string, entry: '' | '/page' = ''): string {
  const path = resolveModulePath(`@mockdock/openapi${entry}`, {
    from: [pathToFileURL(join(root, '_')), import.meta.url],
    try: true,
    cache: false,
  })
  if (path) return path
  throw new Error(
    'the openapi option needs a package that is not installed. Run: npm install -D @mockdock/openapi',
  )
}
