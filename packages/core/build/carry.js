// Copies a few small libraries into dist/, licences included, so that users install no package for them.
// All but the last are only ever written into a built page, whose size should not drift between installs.
import { cpSync, existsSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'

const CARRIED = ['buffer', 'devalue', 'events', 'path-browserify', 'url', 'launch-editor']

const root = join(import.meta.dirname, '..')
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const installed = manifestIn(root).dependencies

function isNeeded(path) {
  const name = basename(path)
  if (/^\.|^(?:tests?|node_modules)$|\.test\.js$/.test(name)) return false
  return statSync(path).isDirectory() || /\.[cm]?js$|^package\.json$|^licen[cs]e/i.test(name)
}

function carry(name, from) {
  // With a slash, since Node has modules of the same names.
  const places = createRequire(join(from, '_')).resolve.paths(`${name}/`)
  const source = realpathSync(places.map((place) => join(place, name)).find(existsSync))
  const target = join(root, 'dist/node_modules', name)
  const { version, dependencies = {} } = manifestIn(source)
  if (!existsSync(join(target, 'package.json')) || manifestIn(target).version !== version) {
    rmSync(target, { recursive: true, force: true })
    cpSync(source, target, { recursive: true, filter: isNeeded })
  }
  for (const each of Object.keys(dependencies)) if (!(each in installed)) carry(each, source)
}

for (const name of CARRIED) carry(name, root)
