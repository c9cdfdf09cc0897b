import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import { findApis, findTools, ProjectFiles, spellOptions, type FoundTool } from '@mockdock/core/command'
import { HostSetup } from '../host-setup.ts'
import { count, paint } from '../output.ts'
import type { Project } from '../project.ts'

function firstMock(helpers: string): string {
  return `import { defineMock } from '${helpers}'

export default defineMock({
  url: '/api/users/:id',
  method: 'GET',
  body: ({ params }) => ({ id: params.id, name: \`User \${params.id}\` }),
})
`
}

function describeFiles(files: string[]): string {
  return files.length === 1 ? files[0]! : `${count(files.length, 'file')} such as ${files[0]}`
}

/** Says whether any has mocks, or is set up to. */
function showTools(setup: HostSetup, tools: FoundTool[]): boolean {
  for (const tool of tools) {
    if (tool.files.length === 0) console.log(`Found ${tool.name}, but none of its mock files.`)
    else {
      console.log(`Found ${tool.name}, with ${describeFiles(tool.files)}.`)
      setup.showOptions(tool.options)
    }
    for (const note of tool.notes) console.log(note)
  }
  return tools.some(({ files, notes }) => files.length + notes.length > 0)
}

/** Beside another tool's options, they are named alone. */
function showApis(setup: HostSetup, apis: FoundTool[], isBesideOthers: boolean): void {
  if (apis.length === 0) return
  for (const { name, files } of apis) console.log(`Found ${name} in ${describeFiles(files)}.`)
  const options = Object.assign({}, ...apis.map((api) => api.options)) as Project['options']
  if (isBesideOthers)
    console.log(`To serve that too, add: ${paint('cyan', spellOptions(options).slice(2, -2))}`)
  else setup.showOptions(options)
  for (const note of apis.flatMap(({ notes }) => notes)) console.log(note)
}

export function init({ options, host: { root } }: Project): number {
  const setup = new HostSetup(root)
  const folder = resolve(root, options.cwd ?? '.')
  const hasOthers = [setup.showSwaps(), showTools(setup, findTools(folder))].includes(true)
  const apis = findApis(new ProjectFiles(folder), options)
  showApis(setup, apis, hasOthers)

  // Another tool would load a first mock too, and an API may have its url. So it takes a new folder by name.
  const wantsNewFolder = options.dir !== undefined && !existsSync(resolve(folder, options.dir))
  if ((hasOthers || apis.length > 0) && !wantsNewFolder) return 0

  const file = resolve(folder, options.dir ?? 'mock', 'users.mock.ts')
  const name = relative('.', file).replaceAll(sep, '/')
  if (existsSync(file)) console.log(`${name} already exists, and was left as it is.`)
  else {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, firstMock(setup.helpers), { flag: 'wx' })
    console.log(`Wrote ${name}, which answers GET /api/users/7.`)
  }
  setup.showServing(dirname(name))
  return 0
}
