// npm run bench [-- measure …]
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { SCRATCH } from './lib/project.js'

const here = import.meta.dirname
const all = readdirSync(join(here, 'measures')).map((file) => file.replace(/\.js$/, ''))
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all
const unknown = chosen.find((name) => !all.includes(name))
if (unknown) {
  console.error(`There is no measure "${unknown}". Choose from: ${all.join(', ')}.`)
  process.exit(1)
}

// The tools that we compare with are installed here, apart from the workspace.
const installed = join(here, 'node_modules/.package-lock.json')
if (
  !existsSync(installed) ||
  statSync(installed).mtimeMs < statSync(join(here, 'package-lock.json')).mtimeMs - 5000
) {
  execSync('npm ci', { cwd: here, stdio: 'inherit' })
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`,
)
try {
  for (const name of chosen) await (await import(`./measures/${name}.js`)).default()
} finally {
  rmSync(SCRATCH, { recursive: true, force: true })
}
