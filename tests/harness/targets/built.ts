import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { type Command, run } from '../node-process.ts'
import { json } from './host-config.ts'
import type { Host, Place, Target } from './target.ts'

/** Copies a built folder away from every `node_modules`, and returns the command that starts it there. */
export function deploy(folder: string, { port, createBareFolder }: Place): Command {
  const cwd = createBareFolder()
  cpSync(folder, cwd, { recursive: true })
  return { args: ['index.js'], cwd, env: { PORT: String(port), HOST: '127.0.0.1' } }
}

/** The folder that a production build on `host` writes. */
export function builtTarget(host: Host): Target {
  return {
    name: 'built',
    home: host.home,
    canProxy: false,
    async prepare(project, place) {
      const given = typeof project.options === 'string' ? project.options : json(project.options ?? {})
      // The suites wait for warnings, which the service's default level leaves out.
      const options = `{ build: { log: 'info' }, ...${given} }`
      const { exit, output } = await run(await host.prepare({ ...project, options, launch: 'build' }, place))
      if (exit !== 0) throw new Error(`The build failed (${exit}):\n${output}`)
      return deploy(join(place.root, 'dist/mockServer'), place)
    },
  }
}
