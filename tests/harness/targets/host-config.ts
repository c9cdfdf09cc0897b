import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Command } from '../node-process.ts'
import { type Project, writeFiles } from '../project.ts'
import type { Place } from './target.ts'

export const hostPage = '<!doctype html><title>host page</title><body></body>'

export const json = JSON.stringify

/** Declares the values that every host's config is built from. */
export function sharedConstants(project: Project, { root, port, backend }: Place): string {
  const { options, proxy = [], define = {}, server = '{}', reshape = '(config) => config' } = project
  const alias = Object.entries(project.alias ?? {}).map(([name, path]) => [name, join(root, path)])
  return `const root = ${json(root)}
const port = ${port}
const backend = ${json(backend)}
const options = ${typeof options === 'string' ? options : json(options)}
const proxied = ${json(proxy)}
const alias = ${json(Object.fromEntries(alias))}
const define = ${json(define)}
const server = ${server}
const reshape = ${reshape}`
}

export function binOf(home: string, packageName: string): string {
  const folder = join(home, 'node_modules', packageName)
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return join(folder, Object.values<string>(bin)[0]!)
}

interface Launchers {
  /** The host's command line. */
  args: string[]
  /** Source that starts the host through its API and declares `close()`. */
  api: string
}

export function hostCommand(project: Project, { root }: Place, { args, api }: Launchers): Command {
  const cwd = project.startElsewhere ? dirname(root) : root
  if (project.launch !== 'api') return { args, cwd }
  writeFiles(root, {
    'start.mjs': `${api}
process.stdin.once('data', () => {
  process.stdin.destroy()
  close()
})`,
  })
  return { args: [join(root, 'start.mjs')], cwd }
}
