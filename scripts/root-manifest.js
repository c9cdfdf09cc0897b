// What the root package, `mockdock`, has to declare in order to stand in for all of packages/*.
import { basename, posix } from 'node:path'
import { exportOf } from './gather.js'

/** @import { Manifest, Package } from './packages.js' */

/** What the manual shows. `./x/y` stands for `@mockdock/x/y`, and `.` for the core. */
const EXPORTS = [
  '.',
  './vite',
  './vite/vitest',
  './rspack',
  './rsbuild',
  './storybook',
  './storybook/preview',
  './storybook/preset',
  './core/client',
  './core/playwright',
  './core/mock.schema.json',
]

/** The root package holds their code, but only those who use them install their libraries. */
const OPT_IN = ['@mockdock/graphql', '@mockdock/rpc']

/** @type {(source: Package, file: string) => string} */
const gathered = ({ folder }, file) => `./${posix.join('dist', basename(folder), file)}`

/**
 * @param {Package[]} packages
 * @param {string} subpath
 * @returns {string | { types: string, default: string }}
 */
function targetOf(packages, subpath) {
  const [, name = 'core', ...rest] = subpath.split('/')
  const source = packages.find(({ manifest }) => manifest.name === `@mockdock/${name}`)
  if (!source) throw new Error(`The root package exports "${subpath}", but there is no @mockdock/${name}.`)
  const [types, file] = /** @type {const} */ (['types', 'default']).map((condition) =>
    gathered(source, exportOf(source, ['.', ...rest].join('/'), condition)),
  )
  return types === file ? `${file}` : { types: `${types}`, default: `${file}` }
}

/**
 * @template T
 * @param {Record<string, T>} record
 * @returns {Record<string, T>}
 */
function sorted(record) {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/**
 * What these packages need, besides each other.
 * @param {Package[]} packages
 * @param {'dependencies' | 'devDependencies' | 'peerDependencies'} field
 * @returns {Record<string, string>}
 */
export function mergeRanges(packages, field) {
  /** @type {Record<string, string>} */
  const merged = {}
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (packages.some((own) => own.manifest.name === name)) continue
      if ((merged[name] ??= range) !== range)
        throw new Error(
          `${manifest.name} wants ${name}@${range} and another package wants ${merged[name]}. ` +
            'The root package can hold one version: give both the same range.',
        )
    }
  }
  return sorted(merged)
}

/**
 * @param {Manifest} root
 * @param {Package[]} packages
 * @returns {Manifest}
 */
export function syncedManifest(root, packages) {
  const needed = Object.entries(mergeRanges(packages, 'dependencies'))
  const isOptIn = (/** @type {string} */ name) =>
    packages.every(({ manifest }) => OPT_IN.includes(manifest.name) || !manifest.dependencies?.[name])
  const dependencies = Object.fromEntries(needed.filter(([name]) => !isOptIn(name)))
  const optional = Object.fromEntries(needed.filter(([name]) => isOptIn(name)))
  // npm builds a git dependency with what the root declares, and nothing else.
  const tools = Object.entries({
    ...root.devDependencies,
    ...optional,
    ...mergeRanges(packages, 'devDependencies'),
  })
  const peerDependencies = sorted({ ...optional, ...mergeRanges(packages, 'peerDependencies') })
  // A peer with no range, as Vitest and socket.io, is linked by pnpm and Yarn and never stops npm from installing.
  const peers = [
    ...Object.keys(peerDependencies),
    ...packages.flatMap(({ manifest }) => Object.keys(manifest.peerDependenciesMeta ?? {})),
  ].filter((name) => !packages.some(({ manifest }) => manifest.name === name))
  const bins = packages.flatMap((source) =>
    Object.entries(source.manifest.bin ?? {}).map(([name, file]) => [name, gathered(source, file).slice(2)]),
  )
  return {
    ...root,
    bin: Object.fromEntries(bins),
    exports: {
      ...Object.fromEntries(EXPORTS.map((subpath) => [subpath, targetOf(packages, subpath)])),
      './package.json': './package.json',
    },
    dependencies,
    devDependencies: sorted(Object.fromEntries(tools.filter(([name]) => !(name in dependencies)))),
    peerDependencies,
    // A project has one of the hosts, or none.
    peerDependenciesMeta: Object.fromEntries(peers.toSorted().map((name) => [name, { optional: true }])),
  }
}
