import { posix, resolve } from 'node:path'
import { isFile } from '../../node/disk/folder-entries.ts'
import type { FoundTool } from '../../project/other-tools/found-tool.ts'
import type { ProjectFiles } from '../../project/other-tools/project-files.ts'
import {
  expressionAfter,
  optionIn,
  stringsOf,
  tidyPath,
  withoutComments,
} from '../../project/other-tools/written-options.ts'
import { DEFAULT_KEYS, type KeyNames } from './options.ts'

const NAME = 'json-server'
const SERVER_FOLDERS = ['src', 'server', 'mock', 'mocks', 'api', 'backend']
const USUAL_FILES = ['.', ...SERVER_FOLDERS, 'data'].flatMap((folder) => [
  `${folder}/db.json`,
  `${folder}/db.json5`,
])
const DATABASE_FILE = /\.(?:json5?|[cm]?js)$/
/** The flags whose value is a file, but not the database. */
const FILE_FLAG = /^(?:-[rmc]|--(?:routes|middlewares|config))(?:=|$)/

/** The words after `json-server` in each script that runs it. */
function commandsOf(project: ProjectFiles): string[][] {
  return project.scripts.flatMap((script) => {
    const rest = /(?:^|[\s"'])json-server(?:@\S+)?\s([^&|;]*)/.exec(script)?.[1]
    const words = rest?.match(/"[^"]+\.\w+"|'[^']+\.\w+'|[^\s"']+/g)
    return words ? [words.map((word) => word.replace(/^["']|["']$/g, ''))] : []
  })
}

/** The files that a server script gives to `router`, or else imports as JSON. */
function databasesIn(project: ProjectFiles, file: string): string[] {
  const code = withoutComments(project.text(file))
  const routed = stringsOf(expressionAfter(code, /\brouter\s*\(/) ?? '') ?? []
  const imported = [...code.matchAll(/['"](\.\.?\/[^'"\n]+(?<!package)\.json)['"]/g)].map(
    (found) => found[1]!,
  )
  return [...[...routed, ...imported].map((name) => posix.join(posix.dirname(file), name)), ...routed]
}

function flagIn(words: string[], flag: RegExp): string | undefined {
  const parts = words.flatMap((word) => (word.startsWith('-') ? word.split(/=(.*)/, 2) : word))
  return parts.find((part, index) => part !== '' && flag.test(parts[index - 1] ?? ''))
}

/** Those that are not the default: from the flags, the config file or a server script. */
function keysIn(project: ProjectFiles, words: string[], servers: string[]): Partial<KeyNames> {
  const config = project.json(flagIn(words, /^(?:-c|--config)$/) ?? 'json-server.json')
  const code = servers.map((file) => withoutComments(project.text(file))).join('\n')
  const found = {
    idKey: flagIn(words, /^(?:-i|--id)$/) ?? config.id ?? /\._\.id\s*=\s*['"`]([^'"`]+)/.exec(code)?.[1],
    foreignKeySuffix:
      flagIn(words, /^--(?:fks|foreignKeySuffix|foreign-key-suffix)$/) ??
      config.foreignKeySuffix ??
      config.fks ??
      stringsOf(optionIn(code, 'foreignKeySuffix') ?? '')?.[0],
  }
  return Object.fromEntries(
    Object.entries(found).filter(
      ([name, value]) => typeof value === 'string' && value !== DEFAULT_KEYS[name as keyof KeyNames],
    ),
  )
}

export function findJsonServer(project: ProjectFiles): FoundTool | undefined {
  const commands = commandsOf(project)
  if (commands.length === 0 && !project.dependsOn(NAME)) return undefined
  const servers = [
    ...project.codeIn('.', 1),
    ...SERVER_FOLDERS.flatMap((folder) => project.codeIn(folder, 2)),
  ].filter((file) => project.imports(file, NAME))
  const database = [
    ...commands.flatMap((words) =>
      words.filter((word, index) => DATABASE_FILE.test(word) && !FILE_FLAG.test(words[index - 1] ?? '')),
    ),
    ...servers.flatMap((file) => databasesIn(project, file)),
    ...USUAL_FILES,
  ]
    .map(tidyPath)
    .find((file) => isFile(resolve(project.root, file)))
  if (!database) return { name: NAME, files: [], options: {}, notes: [] }

  const notes = [
    `Changes stay in memory. To write them to the file, give database as { file, persist: true }.`,
  ]
  if (commands.flat().some((word) => FILE_FLAG.test(word)) || project.text('json-server.json') !== '')
    notes.push('Its routes, its middlewares and any setting but the key names are not carried over.')
  if (servers[0]) notes.push(`What ${servers[0]} adds to the server is not carried over.`)
  const keys = keysIn(project, commands.flat(), servers)
  const options = { database: Object.keys(keys).length > 0 ? { file: database, ...keys } : database }
  return { name: NAME, files: [database], options, notes }
}
