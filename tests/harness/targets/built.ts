import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../node-process.ts'
import { writeFiles } from '../project.ts'
import { json } from './host-config.ts'
import type { Target } from './target.ts'

/**
 * The folder that a production build by `builder` writes, copied away from every `node_modules`.
 * What the build printed is in the project's `build.log`.
 */
export function builtTarget(builder: Target, folder = 'mockServer'): Target {
  return {
    name: 'built',
    home: builder.home,
    canProxy: false,
    isDeployed: true,
    async prepare(project, place) {
      const given = typeof project.options === 'string' ? project.options : json(project.options ?? {})
      // The serving suites wait for warnings, which the service's default level leaves out.
      const options = `{ build: { log: 'info' }, ...${given} }`
      const { exit, output } = await run(
        await builder.prepare({ ...project, options, launch: 'build' }, place),
      )
      if (exit !== 0) throw new Error(`The build failed (${exit}):\n${output}`)
      writeFiles(place.root, { 'build.log': output })
      cpSync(join(place.root, folder), place.away!, { recursive: true })
      return { args: ['index.js'], cwd: place.away!, env: { PORT: String(place.port) } }
    },
  }
}
