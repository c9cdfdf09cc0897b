import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { readPackages } from './packages.js'
import { entriesOf, GATHERED } from './root-manifest.js'
import { repoRoot } from './run.js'

/**
 * @param {string} file From the repository root.
 * @param {string | Buffer} content
 * @param {number} [mode]
 * @returns {void}
 */
function write(file, content, mode) {
  const path = join(repoRoot, file)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content, { mode })
}

/**
 * @param {import('./packages.js').Package} source
 * @returns {void}
 */
function copyPackage({ folder, manifest: { name, files = [], bin = {} } }) {
  const leftOut = files.filter((file) => file.startsWith('!')).map((file) => join(folder, file.slice(1)))
  for (const file of ['package.json', ...files.filter((file) => !file.startsWith('!'))]) {
    cpSync(join(folder, file), join(repoRoot, GATHERED, name, file), {
      recursive: true,
      filter: (path) => !leftOut.includes(path),
    })
  }
  for (const [command, file] of Object.entries(bin)) {
    const target = posix.relative('dist/bin', posix.join(GATHERED, name, file))
    write(`dist/bin/${command}.js`, `#!/usr/bin/env node\nimport '${target}'\n`, 0o755)
  }
}

/**
 * An export may not point into a `node_modules` folder, so each gets a file outside it.
 * @param {import('./root-manifest.js').Entry} entry
 * @returns {void}
 */
function writeEntry({ specifier, folder, source, file, types }) {
  const content = readFileSync(join(folder, source))
  if (!types) return write(file, content)
  const hasDefault = /^export (?:default\b|\{[^}]*\bdefault\s*[,}])/m.test(content.toString())
  const names = hasDefault ? ['*', '{ default }'] : ['*']
  const code = names.map((name) => `export ${name} from '${specifier}'\n`).join('')
  write(file, code)
  write(types, code)
}

/**
 * Fills the root package's dist/ from the built packages.
 * @returns {void}
 */
export function gatherPackages() {
  const packages = readPackages()
  rmSync(join(repoRoot, 'dist'), { recursive: true, force: true })
  packages.forEach(copyPackage)
  entriesOf(packages).forEach(writeEntry)
}
