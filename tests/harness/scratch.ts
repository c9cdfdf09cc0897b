import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { onTestFinished } from 'vitest'
import { createFolder, removeFolder } from './app.ts'
import { type Command, type Outcome, run } from './node-process.ts'
import { type Files, type Project, writeFiles } from './project.ts'
import { mockdockBin } from './targets/cli.ts'
import { currentHome } from './targets/index.ts'
import type { Host } from './targets/target.ts'

/** A project for the current test alone, with no server. Returns its root. */
export function createProject(files: Files = {}, home = currentHome): string {
  const root = createFolder(home, 'scratch')
  onTestFinished(() => removeFolder(root))
  writeFiles(root, { 'package.json': '{ "private": true, "type": "module" }', ...files })
  return root
}

/** Runs a production build, whether or not it succeeds. */
export async function buildProject(host: Host, project: Project): Promise<Outcome & { root: string }> {
  const root = createProject(project.files, host.home)
  const place = { root, port: 0, backend: 'http://127.0.0.1' }
  return { root, ...(await run(await host.prepare({ ...project, launch: 'build' }, place))) }
}

/** Runs the `mockdock` command to its end. */
export function mockdock(cwd: string, args: string[], env?: Command['env']): Promise<Outcome> {
  return run({ args: [mockdockBin, ...args], cwd, env })
}

/** The text of every file under a folder, by its path with forward slashes. */
export function readTree(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path, 'utf8')]),
  )
}
