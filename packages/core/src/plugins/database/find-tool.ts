import { posix, resolve } from 'node:path'
import { isFile } from '../../node/disk/folder-entries.ts'
import type { FoundTool } from '../../project/other-tools/found-tool.ts'
import type { ProjectFiles } from '../../project/other-tools/project-files.ts'
import {
  expressionAfter,
  stringsOf,
  tidyPath,
  withoutComments,
} from '../../project/other-tools/written-options.ts'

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
    notes.push('Its routes, middlewares and config file are not carried over.')
  if (commands.flat().some((word) => /^(?:-i|--id)(?:=|$)/.test(word)))
    notes.push('Its --id is not carried over. Serve each such list with defineResource and idKey.')
  if (servers[0]) notes.push(`What ${servers[0]} adds to the server is not carried over.`)
  return { name: NAME, files: [database], options: { database }, notes }
}
