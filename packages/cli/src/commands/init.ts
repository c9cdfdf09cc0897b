import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import { dependenciesOf, findTools, spellOptions, type FoundTool } from '@mockdock/core/command'
import { count, paint } from '../output.ts'
import type { Project } from '../project.ts'

// Rsbuild comes before Rspack, which it is built on.
const HOSTS = [
  { name: 'rsbuild', dependency: '@rsbuild/core', adapter: 'rsbuild', plugin: 'pluginMockServer' },
  { name: 'vite', dependency: 'vite', adapter: 'vite', plugin: 'mockDevServerPlugin' },
  { name: 'rspack', dependency: '@rspack/core', adapter: 'rspack', plugin: 'MockServerPlugin' },
  { name: 'webpack', dependency: 'webpack', adapter: 'rspack', plugin: 'MockServerPlugin' },
]

function firstMock(helpers: string): string {
  return `import { defineMock } from '${helpers}'

export default defineMock({
  url: '/api/users/:id',
  method: 'GET',
  body: ({ params }) => ({ id: params.id, name: \`User \${params.id}\` }),
})
`
}

function describeTool({ name, files }: FoundTool): string {
  return `Found ${name}, with ${files.length === 1 ? files[0] : `${count(files.length, 'file')} such as ${files[0]}`}.`
}

/** In a monorepo, a folder further up may hold the dependency. */
function dependsOnRootPackage(folder: string): boolean {
  const names = dependenciesOf(folder)
  if (names.some((name) => /^@?mockdock(?:\/|$)/.test(name))) return names.includes('mockdock')
  return dirname(folder) !== folder && dependsOnRootPackage(dirname(folder))
}

export function init({ options, host: { root } }: Project): number {
  const files = readdirSync(root)
  const dependencies = dependenciesOf(root)
  const configOf = (name: string): string | undefined =>
    files.find((file) => file.startsWith(`${name}.config.`))
  const host =
    HOSTS.find(({ name }) => configOf(name)) ??
    HOSTS.find(({ dependency }) => dependencies.includes(dependency))
  // An install from git is the one package `mockdock`.
  const fromGit = dependsOnRootPackage(root)
  const helpers = host
    ? `${fromGit ? '' : '@'}mockdock/${host.adapter}`
    : fromGit
      ? 'mockdock'
      : '@mockdock/cli'

  const showPlugin = ({ name, adapter, plugin }: (typeof HOSTS)[number], given: Project['options']): void => {
    const call = `${adapter === 'rspack' ? 'new ' : ''}${plugin}(${Object.keys(given).length > 0 ? spellOptions(given) : ''})`
    console.log(`Add the plugin to ${configOf(name) ?? `${name}.config.js`}:\n`)
    console.log(paint('cyan', `  import { ${plugin} } from '${helpers}'\n\n  plugins: [${call}]\n`))
  }

  const tools = findTools(resolve(root, options.cwd ?? '.'))
  for (const tool of tools) {
    if (tool.files.length === 0) {
      console.log([`Found ${tool.name}, but none of its mock files.`, ...tool.notes].join('\n'))
      continue
    }
    console.log(describeTool(tool))
    // umi may bring Vite or webpack along, but has no config of theirs.
    if (host && configOf(host.name)) showPlugin(host, tool.options)
    else {
      console.log(
        `Put these options in ${configOf('mockdock') ?? 'mockdock.config.json'}, then run mockdock:\n`,
      )
      console.log(paint('cyan', `  ${JSON.stringify(tool.options, null, 1).replace(/\n */g, ' ')}\n`))
    }
    for (const note of tool.notes) console.log(note)
  }
  // The other tool would load a first mock too, unless it goes into a new folder.
  const wantsNewFolder =
    options.dir !== undefined && !existsSync(resolve(root, options.cwd ?? '.', options.dir))
  if (tools.some(({ files, notes }) => files.length + notes.length > 0) && !wantsNewFolder) return 0

  const file = resolve(root, options.cwd ?? '.', options.dir ?? 'mock', 'users.mock.ts')
  const name = relative('.', file).replaceAll(sep, '/')
  if (existsSync(file)) console.log(`${name} already exists, and was left as it is.`)
  else {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, firstMock(helpers), { flag: 'wx' })
    console.log(`Wrote ${name}, which answers GET /api/users/7.`)
  }

  const dir = dirname(name)
  if (!host)
    console.log(`Found no Vite, Rspack or Rsbuild here. Serve it with: ${paint('cyan', `mockdock ${dir}`)}`)
  else showPlugin(host, dir === 'mock' ? {} : { dir })
  return 0
}
