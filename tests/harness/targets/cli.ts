import { join } from 'node:path'
import { writeFiles } from '../project.ts'
import { sharedConstants } from './host-config.ts'
import type { Target } from './target.ts'

export const mockdockBin = join(import.meta.dirname, '../../../packages/cli/bin/mockdock.js')

/** The `mockdock` command. It has no aliases or defines, and its proxy covers every path. */
export function cliTarget(home: string): Target {
  return {
    name: 'cli',
    home,
    canProxy: true,
    prepare(project, place) {
      const { proxy = [], args = [] } = project
      if (project.options !== undefined) {
        writeFiles(place.root, {
          'mockdock.config.mjs': `${sharedConstants(project, place)}\nexport default options`,
        })
      }
      if (project.launch === 'build') return { args: [mockdockBin, 'build', ...args], cwd: place.root }
      const proxyArgs = proxy.length > 0 ? ['--proxy', place.backend] : []
      return { args: [mockdockBin, '--port', String(place.port), ...proxyArgs, ...args], cwd: place.root }
    },
  }
}
