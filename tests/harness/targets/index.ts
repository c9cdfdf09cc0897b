import { join } from 'node:path'
import { browserTarget } from './browser/index.ts'
import { builtTarget } from './built.ts'
import { cliTarget } from './cli.ts'
import { fetchTarget } from './fetch.ts'
import { rsbuildHost } from './rsbuild.ts'
import { rspackHost } from './rspack.ts'
import type { Target } from './target.ts'
import { viteHost } from './vite.ts'

export const currentHome = join(import.meta.dirname, '../..')
const previousHome = join(currentHome, 'previous-hosts')

const targets: Target[] = [
  viteHost('vite', currentHome),
  rspackHost('rspack', currentHome),
  rsbuildHost('rsbuild', currentHome),
  cliTarget(currentHome),
  builtTarget(viteHost('vite', currentHome)),
  fetchTarget(currentHome),
  browserTarget(cliTarget(currentHome), viteHost('vite', currentHome)),
  viteHost('vite7', previousHome),
  viteHost('vite6', join(previousHome, 'vite6')),
  {
    ...viteHost('vite5', join(previousHome, 'vite5')),
    skips: [
      {
        reason: 'Vite 5 has no environments',
        tests: ['for client and server environments', 'writes to the client output once'],
      },
    ],
  },
  rspackHost('rspack1', previousHome),
  rsbuildHost('rsbuild1', previousHome),
  rspackHost('webpack', previousHome, 'webpack'),
]

/** The targets named in `MOCKDOCK_HOSTS`, a comma-separated list. */
export const selectedTargets = (process.env.MOCKDOCK_HOSTS || 'vite,rspack,rsbuild,cli,built,fetch')
  .split(',')
  .map((name) => {
    const target = targets.find((known) => known.name === name.trim())
    if (target) return target
    const names = targets.map((known) => known.name).join(', ')
    throw new Error(`MOCKDOCK_HOSTS names "${name}", which is not one of ${names}`)
  })
