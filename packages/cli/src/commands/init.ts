import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { paint } from '../output.ts'
import type { Project } from '../project.ts'

// Rsbuild comes before Rspack, which it is built on.
const HOSTS = [
  { name: 'rsbuild', dependency: '@rsbuild/core', adapter: 'rsbuild', plugin: 'pluginMockServer' },
  { name: 'vite', dependency: 'vite', adapter: 'vite', plugin: 'mockDevServerPlugin' },
  { name: 'rspack', dependency: '@rspack/core', adapter: 'rspack', plugin: 'MockServerPlugin' },
  { name: 'webpack', dependency: 'webpack', adapter: 'rspack', plugin: 'MockServerPlugin' },
]

function dependenciesOf(root: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trim()) as Record<
      string,
      object
    >
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
  } catch {
    return []
  }
}

function firstMock(helpers: string): string {
  return `import { defineMock } from '${helpers}'

export default defineMock({
  url: '/api/users/:id',
  method: 'GET',
  body: ({ params }) => ({ id: params.id, name: \`User \${params.id}\` }),
})
`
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
  const fromGit = dependencies.includes('mockdock')
  const helpers = host
    ? `${fromGit ? '' : '@'}mockdock/${host.adapter}`
    : fromGit
      ? 'mockdock'
      : '@mockdock/cli'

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
  else {
    const call = `${host.adapter === 'rspack' ? 'new ' : ''}${host.plugin}(${dir === 'mock' ? '' : `{ dir: ${JSON.stringify(dir)} }`})`
    console.log(`Add the plugin to ${configOf(host.name) ?? `${host.name}.config.js`}:\n`)
    console.log(paint('cyan', `  import { ${host.plugin} } from '${helpers}'\n\n  plugins: [${call}]\n`))
  }
  return 0
}
