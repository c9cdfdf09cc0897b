import { posix } from 'node:path'
import type { FoundTool } from '../../project/other-tools/found-tool.ts'
import { OWN_FILE, PLUGIN_FOLDERS, type ProjectFiles } from '../../project/other-tools/project-files.ts'
import {
  expressionAfter,
  optionIn,
  stringsOf,
  tidyPath,
  withoutComments,
} from '../../project/other-tools/written-options.ts'

const CODE_EXTENSIONS = '{ts,js,mjs,cjs,mts,cts}'
const UMI_CONFIGS = ['.umirc.ts', '.umirc.js', 'config/config.ts', 'config/config.js']

/** The options that a config gives to a tool. */
class Settings {
  readonly notes: string[] = []
  readonly code: string
  readonly #file: string

  constructor(file = '', code = '') {
    this.#file = file
    this.code = code
  }

  strings(name: string, ours: string): string[] | undefined {
    const expression = optionIn(this.code, name)
    const strings = expression === undefined ? undefined : stringsOf(expression)
    if (expression !== undefined && !strings)
      this.notes.push(`${this.#file} computes ${name}. Give its value as ${ours}.`)
    return strings
  }
}

function settingsOfPlugin(project: ProjectFiles, tool: string, plugin: string): Settings | undefined {
  const configs = project.codeIn('.', 1).filter((name) => name.startsWith('vite.config.'))
  if (project.dependsOn(tool)) configs.push(...PLUGIN_FOLDERS.flatMap((folder) => project.codeIn(folder, 3)))
  const file = configs.find((name) => project.imports(name, tool))
  if (!file) return undefined
  const code = withoutComments(project.text(file))
  const name = new RegExp(`\\b${plugin}\\s+as\\s+(\\w+)`).exec(code)?.[1] ?? plugin
  const argument = expressionAfter(code, new RegExp(`\\b${name}\\s*\\(`))
  // Options that are not written in the call are most likely elsewhere in the file.
  return new Settings(file, argument === '' || argument?.startsWith('{') ? argument : code)
}

export function findVitePluginMock(project: ProjectFiles): FoundTool | undefined {
  const name = 'vite-plugin-mock'
  const configured = settingsOfPlugin(project, name, 'viteMockServe')
  const settings = configured ?? new Settings()
  const dir = tidyPath(settings.strings('mockPath', 'dir')?.[0] ?? 'mock')
  const files = project.codeIn(dir).filter((file) => !posix.basename(file).startsWith('_'))
  if (
    !configured &&
    !project.dependsOn(name) &&
    !files.some((file) => !OWN_FILE.test(file) && project.imports(file, name))
  )
    return undefined
  // The tool reads this file in place of the folder.
  const single = tidyPath(settings.strings('configPath', 'include')?.[0] ?? 'vite.mock.config.ts')
  if (project.text(single) !== '')
    return {
      name,
      files: [single],
      options: { dialect: name, dir: '.', include: single },
      notes: settings.notes,
    }
  const ignore = optionIn(settings.code, 'ignore')
  if (ignore !== undefined && !/^\/\^\\?_\/$/.test(ignore))
    settings.notes.push('Its ignore option is not carried over. Give those files as globs in exclude.')
  return { name, files, options: { dialect: name, ...(dir !== 'mock' && { dir }) }, notes: settings.notes }
}

export function findFakeServer(project: ProjectFiles): FoundTool | undefined {
  const name = 'vite-plugin-fake-server'
  const configured = settingsOfPlugin(project, name, 'vitePluginFakeServer')
  const settings = configured ?? new Settings()
  const [first = 'fake', ...others] = settings.strings('include', 'dir') ?? []
  const dir = tidyPath(first)
  const isBare = optionIn(settings.code, 'infixName') === 'false'
  const infix = isBare ? '' : (settings.strings('infixName', 'a glob in include')?.[0] ?? 'fake')
  const files = project.codeIn(dir).filter((file) => !infix || file.includes(`.${infix}.`))
  if (!configured && !project.dependsOn(name) && files.length === 0) return undefined
  if (others.length > 0) settings.notes.push(`dir is one folder. Move ${others.join(', ')} into ${dir}.`)
  const exclude = settings.strings('exclude', 'exclude') ?? []
  const basename = settings.strings('basename', 'baseUrl')?.[0]
  const options: FoundTool['options'] = {
    dialect: name,
    ...(dir !== 'fake' && { dir }),
    ...(infix !== 'fake' && { include: `**/*${infix && `.${infix}`}.${CODE_EXTENSIONS}` }),
    ...(exclude.length > 0 && { exclude }),
    ...(basename && { baseUrl: posix.join('/', basename, '.') }),
  }
  return { name, files, options, notes: settings.notes }
}

export function findUmi(project: ProjectFiles): FoundTool | undefined {
  const config = UMI_CONFIGS.find((file) => project.text(file) !== '')
  if (!project.dependsOn('umi', '@umijs/max') && !config?.startsWith('.umirc')) return undefined
  const code = config && expressionAfter(withoutComments(project.text(config)), /\bmock\s*:\s*(?=\{)/)
  const settings = new Settings(config, code)
  const ofPages = project.codeIn('src/pages').filter((file) => posix.basename(file).startsWith('_mock.'))
  const exclude = settings.strings('exclude', 'exclude') ?? []
  const added = (settings.strings('include', 'include') ?? []).filter(
    (glob) => !/^(?:\.\/)?(?:mock\/|src\/pages\/.*_mock\.)/.test(glob),
  )
  if (added.length > 0)
    settings.notes.push(`${config} also includes ${added.join(', ')}. Move those files into mock/.`)
  return {
    name: 'umi',
    files: [...project.codeIn('mock'), ...ofPages].filter((file) => !exclude.includes(file)),
    options: { dialect: 'umi', ...(exclude.length > 0 && { exclude }) },
    notes: settings.notes,
  }
}
