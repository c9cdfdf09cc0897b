import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe } from 'vitest'
import { writeFiles } from '../harness/project.ts'
import { testInstalled } from './installed-suite.ts'
import {
  hosts,
  INSTALL_TIMEOUT,
  npmInstall,
  pnpmAdd,
  repoRoot,
  shell,
  useOutsideFolder,
} from './user-project.ts'

// These install the last commit, so an edit counts only once it is committed.
describe.skipIf(!existsSync(join(repoRoot, '.git'))).each([
  ['npm', npmInstall],
  ['pnpm', pnpmAdd],
])('from git with %s', (_manager, install) => {
  const root = useOutsideFolder()

  beforeAll(async () => {
    const commit = (await shell('git rev-parse HEAD', repoRoot)).trim()
    const url = `git+${pathToFileURL(repoRoot).href}#${commit}`
    writeFiles(root, { 'pnpm-workspace.yaml': `allowBuilds:\n  esbuild: true\n  "mockdock@${url}": true\n` })
    await shell(`${install} "${url}" ${hosts}`, root)
  }, INSTALL_TIMEOUT)

  testInstalled(root, 'mockdock')
})
