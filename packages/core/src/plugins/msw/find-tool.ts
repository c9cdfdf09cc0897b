import type { FoundTool } from '../../project/other-tools/found-tool.ts'
import { commonFolder, OWN_FILE, type ProjectFiles } from '../../project/other-tools/project-files.ts'

const USUAL_FOLDERS = ['src/mocks', 'mocks', 'mock']
const WIDER_FOLDERS = ['src', 'app', 'lib', 'msw', 'test', 'tests', '__mocks__']
const IN_MOCK_FOLDER = /mock|msw|handler/i
const TEST_OR_STORY = /\.(?:test|spec|stories|cy)\./
const FULL_LIST = /(?:^|\/)handlers(?:\/index)?\.\w+$/
const EXPORTED_WORKER = /^export (?:default|const \w+(?:: \w+)? =) setupWorker\(/m
const SEVERAL_LISTS = /\bsetupWorker\([^),]+,\s*[^)\s]/

export function findMsw(project: ProjectFiles): FoundTool | undefined {
  const isInstalled = project.dependsOn('msw')
  const candidates = [...USUAL_FOLDERS, ...(isInstalled ? WIDER_FOLDERS : [])]
    .flatMap((folder) => project.codeIn(folder))
    .filter((file) => IN_MOCK_FOLDER.test(file) && !TEST_OR_STORY.test(file))
    .filter((file) => isInstalled || !OWN_FILE.test(file))
  // A file that sets MSW up may also start it.
  const usable = [...new Set(candidates)].filter(
    (file) => !/\bsetup(?:Worker|Server)\b/.test(project.text(file)),
  )
  const written = usable.filter((file) => project.imports(file, 'msw'))
  if (written.length === 0)
    return isInstalled ? { name: 'MSW', files: [], options: {}, notes: [] } : undefined

  // The list that gathers them all also gives their order.
  const lists = usable.filter((file) => FULL_LIST.test(file))
  const workers = [...new Set(candidates)].filter((file) => EXPORTED_WORKER.test(project.text(file)))
  const joinsLists = workers.length === 1 && SEVERAL_LISTS.test(project.text(workers[0]!))
  const gatherers = lists.length === 1 && !joinsLists ? lists : workers
  const files =
    gatherers.length === 1
      ? gatherers
      : written.filter((file) => /\b(?:http|graphql|ws)\s*\.\s*\w+\s*[(<]/.test(project.text(file)))
  if (files.length === 0) return { name: 'MSW', files, options: {}, notes: [] }
  const dir = commonFolder(files)
  const names = files.map((file) => (dir === '.' ? file : file.slice(dir.length + 1)))
  return { name: 'MSW', files, options: { dir, include: names.length === 1 ? names[0]! : names }, notes: [] }
}
