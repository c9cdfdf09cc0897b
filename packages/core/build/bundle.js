// Joins what tsc wrote into a few files, since Node takes a quarter of a second to import it one by one.
// The single modules stay: a build for the page picks from them.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { rolldown } from 'rolldown'
import { licensesOf } from './licenses.js'
import { bundleServiceRuntime } from './service-runtime.js'

const root = join(import.meta.dirname, '..')
const folder = join(root, 'dist/bundle')

/** Every start needs these. Finding and reading their files would be a third of the time that importing takes. */
const INLINED = new Set([
  '@hapi/bourne',
  'content-disposition',
  'cors',
  'exsolve',
  'js-tokens',
  'json5',
  'keygrip',
  'lossless-json',
  'negotiator',
  'path-to-regexp',
  'picomatch',
])
const isPackage = (id) => !id.startsWith('.') && !id.startsWith('dist/') && !isAbsolute(id)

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
  external: (id, importer) =>
    isPackage(id) && !INLINED.has(id) && (!importer || importer.startsWith(join(root, 'dist'))),
})
const [{ output }, service] = await Promise.all([
  bundle.generate({
    format: 'esm',
    chunkFileNames: '[name]-[hash].js',
    // It has to run before any other module does, which no import in the source can make sure of.
    banner: ({ isEntry, name }) =>
      isEntry && ['index', 'helpers'].includes(name) ? "import './node-globals.js'" : '',
  }),
  bundleServiceRuntime(root),
])
const files = new Map([
  ...output.map(({ fileName, code }) => [fileName, code]),
  ['service-runtime.js', service.code],
  ['LICENSES.md', licensesOf([...output.flatMap(({ moduleIds }) => moduleIds), ...service.inputs], root)],
])

// Only what has changed, so that a server which is running goes on finding its files.
mkdirSync(folder, { recursive: true })
for (const [name, text] of files) {
  const path = join(folder, name)
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text)
}
for (const name of readdirSync(folder)) if (!files.has(name)) rmSync(join(folder, name))
