// Joins what tsc wrote into a few files, since Node takes a quarter of a second to import it one by one.
// The single modules stay: a user's build picks from them.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { rolldown } from 'rolldown'

const root = join(import.meta.dirname, '..')
const folder = join(root, 'dist/bundle')

// The entries that share state. The others stand alone.
const bundle = await rolldown({
  cwd: root,
  input: {
    index: 'dist/index.js',
    helpers: 'dist/server/helpers.js',
    adapter: 'dist/adapter.js',
    internal: 'dist/internal.js',
    command: 'dist/command.js',
    intercept: 'dist/intercept.js',
    'node-globals': 'dist/node/process/node-globals.js',
  },
  platform: 'node',
  external: (id) => !id.startsWith('.') && !id.startsWith('dist/') && !isAbsolute(id),
})
const { output } = await bundle.generate({
  format: 'esm',
  chunkFileNames: '[name]-[hash].js',
  // It has to run before any other module does, which no import in the source can make sure of.
  banner: ({ isEntry, name }) =>
    isEntry && ['index', 'helpers'].includes(name) ? "import './node-globals.js'" : '',
})

// Only what has changed, so that a server which is running goes on finding its files.
mkdirSync(folder, { recursive: true })
for (const { fileName, code } of output) {
  const path = join(folder, fileName)
  if (!existsSync(path) || readFileSync(path, 'utf8') !== code) writeFileSync(path, code)
}
for (const name of readdirSync(folder)) {
  if (!output.some(({ fileName }) => fileName === name)) rmSync(join(folder, name))
}
