// Checks that imports run one way in every package. Usage: node scripts/check-layers.js [folder of packages]
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, posix, sep } from 'node:path'
import { readImports } from './read-imports.js'
import { repoRoot } from './run.js'

/** @typedef {{ from: string, to: string, specifier: string, line: number }} Link */
/** @typedef {ReturnType<typeof readImports> & { path: string, links: Link[] }} SourceFile */
/** @typedef {Map<string, Map<string, Link>>} Graph One of the imports that lead from a part to another. */

const CORE = 'core/src/'
const ENTRY = 'the entry files'
/** The core's layers from the top. Those in one row stand side by side. */
const LAYERS = [
  [ENTRY],
  ['build/'],
  ['server/'],
  ['plugins/'],
  ['project/'],
  ['node/'],
  ['sources/', 'observers/'],
  ['engine/'],
  ['model/'],
  ['base/'],
]
const PORTABLE = new Set(['sources/', 'observers/', 'engine/', 'model/', 'base/'])
/** The folders of other packages that have to run without Node. */
const PORTABLE_ELSEWHERE = ['page/src/browser/', 'data/src/', 'graphql/src/']
/** A built-in source, as a word or as part of a name. */
const PLUGIN_NAME =
  /(?<![a-z])(?:g?rpc|openapi|contract|database|msw|dialect)|Rpc|RPC|Open(?:Api|API)|Contract|Database|Msw|MSW|Dialect|DIALECT|defineGraphql|AddedGraphql|plugins\/graphql/
const MAX_NAMING_PLUGINS = 10
const ORDER = LAYERS.map((row) => row.join(', ')).join(' > ')
const PASS_IN = 'Use a web API, or do this in node/ and pass it in.'

/** @type {(path: string) => string} */
const layerOf = (path) => /^[^/]+\//.exec(path.slice(CORE.length))?.[0] ?? ENTRY
/** @type {(layer: string) => number} */
const rowOf = (layer) => LAYERS.findIndex((row) => row.includes(layer))
/** @type {(link: Link) => string} */
const describe = ({ from, line, specifier }) => `${from}:${line} imports "${specifier}"`

/**
 * @param {string} root
 * @returns {SourceFile[]} With paths from `root`, such as `core/src/index.ts`.
 */
function readSources(root) {
  const paths = readdirSync(root)
    .filter((name) => existsSync(join(root, name, 'src')))
    .flatMap((name) =>
      readdirSync(join(root, name, 'src'), { recursive: true, encoding: 'utf8' }).map(
        (path) => `${name}/src/${path.replaceAll(sep, '/')}`,
      ),
    )
    .filter((path) => /(?<!\.test|\.fixture)\.[cm]?[jt]sx?$/.test(path))
    .sort()
  const known = new Set(paths)
  return paths.map((from) => {
    const read = readImports(from, readFileSync(join(root, from), 'utf8'))
    const links = read.imports.flatMap(({ specifier, line }) => {
      const path = posix.join(posix.dirname(from), specifier)
      const spellings = [path, path.replace(/\.js$/, '.ts'), path.replace(/\.jsx?$/, '.tsx')]
      const to = specifier.startsWith('.') && spellings.find((spelling) => known.has(spelling))
      return to ? [{ from, to, specifier, line }] : []
    })
    return { ...read, path: from, links }
  })
}

/**
 * Each import as a link between the two children of the folder where its paths part. A circle of files
 * is a circle of the children of the folder that holds them all, so this one graph shows both kinds.
 * @param {Link[]} links
 * @returns {Graph}
 */
function siblingGraph(links) {
  /** @type {Graph} */
  const graph = new Map()
  for (const link of links) {
    const [from, to] = [link.from.split(/(?<=\/)/), link.to.split(/(?<=\/)/)]
    const depth = from.findIndex((name, index) => name !== to[index]) + 1 || from.length
    const importer = from.slice(0, depth).join('')
    graph.set(importer, (graph.get(importer) ?? new Map()).set(to.slice(0, depth).join(''), link))
  }
  return graph
}

/**
 * @param {Graph} graph
 * @param {string} start
 * @returns {[part: string, link: Link][] | undefined} The shortest way from `start` back to it.
 */
function circleFrom(graph, start) {
  /** @type {Map<string, [string, Link][]>} */
  const ways = new Map([[start, []]])
  for (const [part, way] of ways) {
    for (const [next, link] of graph.get(part) ?? []) {
      if (next === start) return [...way, [part, link]]
      if (!ways.has(next)) ways.set(next, [...way, [part, link]])
    }
  }
  return undefined
}

/**
 * @param {SourceFile[]} files
 * @returns {string[]}
 */
function findCircles(files) {
  const graph = siblingGraph(files.flatMap(({ links }) => links))
  const reported = new Set()
  return [...graph.keys()].flatMap((start) => {
    const circle = reported.has(start) ? undefined : circleFrom(graph, start)
    if (!circle) return []
    for (const [part] of circle) reported.add(part)
    const names = [...circle.map(([part]) => part), start].join(' -> ')
    const steps = circle.map(([, link]) => `  ${describe(link)}\n`).join('')
    return [
      `A circle: ${names}\n${steps}  Move what they share to a file that imports none of them, or pass it in.`,
    ]
  })
}

/**
 * @param {SourceFile} file A file of the core.
 * @returns {string[]}
 */
function checkOrder({ path, links }) {
  const layer = layerOf(path)
  if (rowOf(layer) < 0)
    return [`${path} lies in ${layer}, which is not a layer. Move it into one of: ${ORDER}.`]
  return links.flatMap((link) => {
    const other = layerOf(link.to)
    if (other === layer || rowOf(other) < 0 || rowOf(other) > rowOf(layer)) return []
    const place = rowOf(other) === rowOf(layer) ? 'beside' : 'above'
    return [
      `${describe(link)}, from ${other} ${place} ${layer}. Move what it needs to a lower layer, or pass it in.`,
    ]
  })
}

/**
 * @param {SourceFile} file
 * @returns {string[]}
 */
function checkPortable({ path, imports, globals }) {
  const isCore = path.startsWith(CORE)
  const layer = isCore ? layerOf(path) : PORTABLE_ELSEWHERE.find((folder) => path.startsWith(folder))
  if (!layer || (isCore && !PORTABLE.has(layer))) return []
  const reason = `but ${layer} has to run without Node. ${PASS_IN}`
  return [
    ...imports
      .filter(({ specifier, isType }) => !isType && (specifier.startsWith('node:') || isBuiltin(specifier)))
      .map(
        ({ specifier, line }) =>
          `${path}:${line} imports "${specifier}", ${reason} For types, write "import type".`,
      ),
    ...globals.map(({ name, line }) => `${path}:${line} uses the global ${name}, ${reason}`),
  ]
}

/**
 * A built-in source lies in its own folder, and knows no other. Only the public types and exports have to name it.
 * @param {SourceFile[]} core
 * @returns {string[]}
 */
function checkPlugins(core) {
  const pluginOf = (/** @type {string} */ path) => /^core\/src\/plugins\/([^/]+)\//.exec(path)?.[1]
  const crossing = core
    .flatMap(({ links }) => links)
    .filter(({ from, to }) => pluginOf(from) && pluginOf(to) && pluginOf(from) !== pluginOf(to))
    .map((link) => `${describe(link)}, from another plugin. Move what they share to sources/.`)
  const naming = core.filter(({ path, code }) => layerOf(path) !== 'plugins/' && PLUGIN_NAME.test(code))
  if (naming.length <= MAX_NAMING_PLUGINS) return crossing
  const list = naming.map(({ path, code }) => `  ${path} has "${PLUGIN_NAME.exec(code)?.[0]}"\n`).join('')
  return [
    ...crossing,
    `${naming.length} files outside plugins/ name a built-in source, and at most ${MAX_NAMING_PLUGINS} may:\n${list}  Move that code into the plugin, behind the Plugin interface.`,
  ]
}

const files = readSources(process.argv[2] ?? join(repoRoot, 'packages'))
const core = files.filter(({ path }) => path.startsWith(CORE))
const faults = [
  ...findCircles(files),
  ...core.flatMap(checkOrder),
  ...files.flatMap(checkPortable),
  ...checkPlugins(core),
]
if (faults.length === 0) console.log(`Imports run one way in ${files.length} files.`)
else {
  console.error(`${faults.join('\n')}\n\nFaults: ${faults.length}. The core's layers are: ${ORDER}.`)
  process.exitCode = 1
}
