import { resolve } from 'node:path'
import { buildService, buildsFor } from '@mockdock/core/adapter'
import { loadPageTools } from '@mockdock/page'
import { BUILD_TARGETS, parsePort, type BuildTarget } from '@mockdock/core/command'
import type { Flags } from '../flags.ts'
import type { Project } from '../project.ts'

function parseTarget(name: string): BuildTarget {
  const target = BUILD_TARGETS.find((known) => known === name.trim())
  if (target) return target
  throw new Error(`--target must be ${BUILD_TARGETS.join(' or ')}, not "${name}".`)
}

export async function build({ options: given, host }: Project, flags: Flags): Promise<number> {
  if (given.enabled === false) throw new Error('The config has enabled: false, so there is nothing to build.')
  const settings = {
    ...(typeof given.build === 'object' && given.build),
    ...(flags.port && { serverPort: parsePort(flags.port, '--port') }),
    ...(flags.target && { target: flags.target.flatMap((list) => list.split(',')).map(parseTarget) }),
  }
  const options = { ...given, build: settings }
  const outDir = resolve(flags['out-dir'] ?? resolve(host.root, 'dist'))
  const { base } = flags
  if (base !== undefined && !buildsFor('browser', options)) throw new Error('--base needs --target browser.')
  if (base !== undefined && !/^(?:\/|https?:\/\/|\.\/?$)/.test(base))
    throw new Error(`--base must be a path such as /demo/, a full URL or ./, not "${base}".`)

  const hasSite = buildsFor('browser', options)
  const output = { outDir, isChosen: flags['out-dir'] !== undefined, sites: hasSite ? [outDir] : [] }
  // First, since it refuses a place inside the site.
  if (buildsFor('node', options)) await buildService(options, host, output)
  if (hasSite) await (await loadPageTools()).writeSite(options, host, { outDir, base })
  return 0
}
