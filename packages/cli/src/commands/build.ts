import { resolve } from 'node:path'
import { buildService } from '@mockdock/core/adapter'
import { parsePort } from '@mockdock/core/command'
import type { Flags } from '../flags.ts'
import type { Project } from '../project.ts'

export async function build({ options, host }: Project, flags: Flags): Promise<number> {
  if (options.enabled === false)
    throw new Error('The config has enabled: false, so there is nothing to build.')
  const settings = {
    ...(typeof options.build === 'object' && options.build),
    ...(flags.port && { serverPort: parsePort(flags.port, '--port') }),
  }
  await buildService(
    { ...options, build: settings },
    host,
    resolve(flags['out-dir'] ?? resolve(host.root, 'dist')),
  )
  return 0
}
