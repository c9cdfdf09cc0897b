import { OWN_FILE, PLUGIN_FOLDERS, type ProjectFiles } from './project-files.ts'
import { expressionAfter, withoutComments } from './written-options.ts'

/** Where a bundler's config imports Mockdock's plugin, or one that it takes the place of. */
export interface PluginImport {
  file: string
  specifier: string
  adapter: string
  /** Whether it is still that of the older package. */
  isOld: boolean
  hasOptions: boolean
}

/** The adapter that takes the place of each. */
export const OLD_PLUGINS: Readonly<Record<string, string>> = {
  'vite-plugin-mock-dev-server': 'vite',
  'rspack-plugin-mock': 'rspack',
  'rspack-plugin-mock/rsbuild': 'rsbuild',
}

const PLUGINS = [
  ...Object.entries(OLD_PLUGINS),
  ...Object.values(OLD_PLUGINS).flatMap((name) =>
    ['mockdock', '@mockdock'].map((scope) => [`${scope}/${name}`, name] as const),
  ),
]
const EXPORTED_NAME = /\b(mockDevServerPlugin|MockServerPlugin|pluginMockServer)\b(?:\s+as\s+(\w+))?/

/** What a file calls the plugin. Nothing if it imports only helpers. */
function localName(code: string, specifier: string): string | undefined {
  const byDefault = new RegExp(`\\bimport\\s+(\\w+)\\s*(?:,[^;'"]*)?from\\s*['"]${specifier}['"]`).exec(code)
  const named = EXPORTED_NAME.exec(code)
  return byDefault?.[1] ?? named?.[2] ?? named?.[1]
}

export function findPluginImports(project: ProjectFiles): PluginImport[] {
  const files = [
    ...project.codeIn('.', 1).filter((name) => /\.config\b|^(?:vite|rspack|rsbuild|webpack)\./.test(name)),
    ...PLUGIN_FOLDERS.flatMap((folder) => project.codeIn(folder, 3)).filter((name) => !OWN_FILE.test(name)),
  ]
  return files.flatMap((file) => {
    const code = withoutComments(project.text(file))
    return PLUGINS.flatMap(([specifier, adapter]) => {
      const name = new RegExp(`['"]${specifier}['"]`).test(code) && localName(code, specifier)
      if (!name) return []
      const argument = expressionAfter(code, new RegExp(`\\b${name}\\s*\\(`)) ?? ''
      const hasOptions = !/^(?:\{\s*\})?$/.test(argument)
      return { file, specifier, adapter, isOld: specifier in OLD_PLUGINS, hasOptions }
    })
  })
}
