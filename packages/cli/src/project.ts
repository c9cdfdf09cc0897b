import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import type { Host } from '@mockdock/core/adapter'
import { importConfig, LOG_LEVELS, nearestName, splitScenes } from '@mockdock/core/command'
import { COMMANDS, type Flags, type Invocation } from './flags.ts'
import { terminal, withStdoutDiverted } from './output.ts'

const CONFIG_NAMES = ['ts', 'js', 'mjs', 'json', 'mts', 'cjs'].map(
  (extension) => `mockdock.config.${extension}`,
)

const DATABASE_FILE = /\.(?:json[5c]?|ya?ml|[cm]?[jt]s)$/i
const MOCK_FILE = /\.mock\.\w+$/i

export interface Project {
  options: MockServerPluginOptions
  host: Host
  /** Whether a config file of the command's own was read. */
  hasConfig: boolean
}

async function readConfig(path: string, host: Host): Promise<MockServerPluginOptions> {
  const config = await withStdoutDiverted(() => importConfig(path, host))
  if (typeof config === 'object' && config !== null && !Array.isArray(config)) return config
  throw new Error(`${path} must export the options as its default: export default { dir: 'mock' }.`)
}

function checkFolder(dir: string, { command }: Invocation): void {
  const found = statSync(dir, { throwIfNoEntry: false })
  if (found?.isFile())
    throw new Error(
      `"${dir}" is a file. Give the folder that holds the mocks, or a database such as db.json.`,
    )
  if (found || command === 'init') return
  const nearest = command === 'serve' && nearestName(dir, Object.keys(COMMANDS))
  throw new Error(
    `There is no folder "${dir}". ${nearest ? `Did you mean mockdock ${nearest}?` : `Create it with: mockdock init ${dir}`}`,
  )
}

/** Whether the argument names a json-server database rather than a folder. */
function isDatabase(path: string, { command }: Invocation): boolean {
  if (command === 'init' || !DATABASE_FILE.test(path) || MOCK_FILE.test(path)) return false
  const found = statSync(path, { throwIfNoEntry: false })
  if (!found) throw new Error(`There is no file "${path}". Create it, with a list such as { "posts": [] }.`)
  return found.isFile()
}

/** The config's database, with the command line's file and flags laid over it. */
function databaseOf(
  { database }: MockServerPluginOptions,
  root: string,
  file: string | undefined,
  { persist, id, foreignKeySuffix }: Flags,
): MockServerPluginOptions['database'] {
  const configured = typeof database === 'string' ? { file: database } : database
  const path = file === undefined ? configured?.file : resolve(file)
  if (path === undefined) {
    const flag = persist ? '--persist' : id === undefined ? '--foreignKeySuffix' : '--id'
    throw new Error(`${flag} needs a database. Name its file first: mockdock db.json.`)
  }
  // Leave to write one file is no leave to write another.
  const isSame = resolve(root, configured?.file ?? '') === resolve(root, path)
  return {
    ...configured,
    file: path,
    persist: persist ?? (isSame && configured?.persist),
    ...(id !== undefined && { idKey: id }),
    ...(foreignKeySuffix !== undefined && { foreignKeySuffix }),
  }
}

/** The config file's options, with the command line laid over them. */
export async function readProject(invocation: Invocation, path: string | undefined): Promise<Project> {
  const { flags, command } = invocation
  if (flags.config && !existsSync(flags.config)) throw new Error(`There is no config file "${flags.config}".`)
  if (flags.log && !LOG_LEVELS.includes(flags.log)) {
    throw new Error(`--log must be one of ${LOG_LEVELS.join(', ')}, not "${flags.log}".`)
  }
  const [database, dir] = path !== undefined && isDatabase(path, invocation) ? [path] : [undefined, path]
  if (dir !== undefined) checkFolder(dir, invocation)

  const config = flags.config ?? CONFIG_NAMES.find(existsSync)
  const mode = command === 'build' ? 'production' : 'development'
  const host: Host = {
    root: realpathSync.native(config ? dirname(resolve(config)) : '.'),
    logger: terminal,
    env: { MODE: mode, DEV: mode === 'development', PROD: mode === 'production' },
  }
  const options: MockServerPluginOptions = {
    ...(config && (await readConfig(resolve(config), host))),
    ...(dir !== undefined && { dir: resolve(dir) }),
    ...(flags.scene && { activeScene: splitScenes(flags.scene) }),
    ...(flags.log && { log: flags.log as MockServerPluginOptions['log'] }),
  }
  if ((database ?? flags.persist ?? flags.id ?? flags.foreignKeySuffix) !== undefined)
    options.database = databaseOf(options, host.root, database, flags)
  if (flags.record)
    options.record = { ...(typeof options.record === 'object' && options.record), enabled: true }
  if (flags['no-delay']) options.delay = false
  if (flags.openapi) {
    const configured = [options.openapi ?? []].flat()
    const locate = (file: string, from = '.'): string =>
      /^https?:\/\//i.test(file) ? file : resolve(from, file)
    const placeOf = (each: (typeof configured)[number]): string =>
      locate(typeof each === 'string' ? each : each.file, host.root)
    options.openapi = flags.openapi.map(
      (file) => configured.find((each) => placeOf(each) === locate(file)) ?? locate(file),
    )
  }
  if (flags.graphql) {
    const configured =
      typeof options.graphql === 'object' && !Array.isArray(options.graphql) && options.graphql
    const schema = flags.graphql.map((each) =>
      /^https?:\/\//i.test(each) ? each : relative(host.root, each),
    )
    // The config's `url` stays. Its headers are meant for its own schema's server.
    const isSame = configured && String(configured.schema) === String(schema)
    options.graphql = isSame ? configured : { url: configured ? configured.url : undefined, schema }
  }
  if (flags.proto) {
    // The config's `includeDirs` and `prefix` stay.
    const configured = typeof options.proto === 'object' && !Array.isArray(options.proto) && options.proto
    options.proto = { ...configured, files: flags.proto.map((path) => resolve(path)) }
  }
  if (flags.replay) options.replay ||= true
  return { options, host, hasConfig: config !== undefined }
}
