// Writes the files of samples/ into one module, so that a built service or page carries them like any other import.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { extname, join } from 'node:path'

const folder = join(import.meta.dirname, 'samples')
const samples = readdirSync(folder)
  .filter((name) => name.startsWith('example.'))
  .map((name) => [extname(name).slice(1), readFileSync(join(folder, name), 'base64')])

writeFileSync(
  join(import.meta.dirname, 'dist/files/samples.js'),
  `export default ${JSON.stringify(Object.fromEntries(samples))}\n`,
)
