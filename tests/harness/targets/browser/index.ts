import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../../node-process.ts'
import { writeFiles } from '../../project.ts'
import { hostPage, json } from '../host-config.ts'
import type { Target } from '../target.ts'
import { skips } from './skips.ts'

/**
 * A build whose mocks run in a page of Chromium, behind a server that hands each request to them.
 * The command builds soonest, so `host` builds only the projects that need its config.
 */
export function browserTarget(command: Target, host: Target): Target {
  return {
    name: 'browser',
    home: command.home,
    canProxy: false,
    isDeployed: true,
    skips,
    async prepare(project, place) {
      const given = typeof project.options === 'string' ? project.options : json(project.options ?? {})
      const own = json({ target: 'browser', worker: false, exclude: project.needNode })
      // The serving suites wait for warnings, which a page's default level leaves out.
      const options = `(given => ({ ...given, build: { log: 'info', includeRecord: Boolean(given.replay ?? given.record), ...given.build, ...${own} } }))(${given})`
      const builder = project.alias || project.define ? host : command
      writeFiles(place.root, { 'dist/index.html': hostPage })
      const build = await builder.prepare({ ...project, options, launch: 'build' }, place)
      const { exit, output, stderr } = await run({ ...build, env: { ...build.env, ...project.env } })
      if (exit !== 0) throw new Error(`The build failed (${exit}):\n${output}`)
      writeFiles(place.root, { 'build.log': output, 'build-problems.log': stderr })
      cpSync(join(place.root, 'dist'), place.away!, { recursive: true })
      const args = [
        join(import.meta.dirname, 'server.mjs'),
        String(place.port),
        join(place.root, 'build-problems.log'),
      ]
      return { args, cwd: place.away! }
    },
  }
}
