// What the root package, `mockdock`, has to declare in order to stand in for all of packages/*.

/** @import { Manifest, Package } from './packages.js' */

/**
 * @typedef {object} Entry
 * @property {string} subpath What the root package exports, such as `./core/helpers`.
 * @property {string} specifier What that stands for, such as `@mockdock/core/helpers`.
 * @property {string} source The exported file, from its package's folder.
 * @property {string} folder That package's folder.
 * @property {string} file The root package's file for it.
 * @property {string} [types] That file's declarations. Only a module has them.
 */

/** The packages keep their names here, so Node finds one from another with no import rewritten. */
export const GATHERED = 'dist/node_modules'

/** The root package holds their code, but only those who use them install their libraries. */
const OPT_IN = ['@mockdock/rpc']

/**
 * @param {Package[]} packages
 * @returns {Entry[]}
 */
export function entriesOf(packages) {
  return packages.flatMap(({ folder, manifest: { name, exports = {} } }) =>
    Object.entries(exports)
      .filter(([key]) => key !== './package.json')
      .map(([key, target]) => {
        const source = typeof target === 'string' ? target : target.default
        if (key.includes('*') || typeof source !== 'string' || (source === target && source.endsWith('.js')))
          throw new Error(
            `${name} exports "${key}" in a form that the root package cannot offer. ` +
              'Use no "*", and give a module as { types, default } and any other file as a path.',
          )
        const specifier = name + key.slice(1)
        const path = specifier.replace('@mockdock/', '')
        const files =
          source === target
            ? { file: `./dist/${path}` }
            : { file: `./dist/${path}.js`, types: `./dist/${path}.d.ts` }
        return { subpath: `./${path}`, specifier, source, folder, ...files }
      }),
  )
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
 * @param {Package[]} packages
 * @param {'dependencies' | 'devDependencies' | 'peerDependencies'} field
 * @returns {Record<string, string>}
 */
function mergeRanges(packages, field) {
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
  const exports = Object.fromEntries(
    entriesOf(packages).map(({ subpath, file, types }) => [subpath, types ? { types, default: file } : file]),
  )
  const bins = packages.flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}))
  const isOptIn = (/** @type {Package} */ { manifest }) => OPT_IN.includes(manifest.name)
  const dependencies = mergeRanges(
    packages.filter((each) => !isOptIn(each)),
    'dependencies',
  )
  const optional = Object.fromEntries(
    Object.entries(mergeRanges(packages, 'dependencies')).filter(([name]) => !(name in dependencies)),
  )
  // npm builds a git dependency with what the root declares, and nothing else.
  const tools = Object.entries({
    ...root.devDependencies,
    ...optional,
    ...mergeRanges(packages, 'devDependencies'),
  })
  // Any version, since npm refuses an install over a clash with a peer, even an optional one that nothing uses.
  const peerDependencies = sorted({
    ...Object.fromEntries(Object.keys(optional).map((name) => [name, '*'])),
    ...mergeRanges(packages, 'peerDependencies'),
  })
  return {
    ...root,
    bin: Object.fromEntries(bins.map((name) => [name, `dist/bin/${name}.js`])),
    exports: { '.': exports['./core'] ?? '', ...exports, './package.json': './package.json' },
    dependencies,
    devDependencies: sorted(Object.fromEntries(tools.filter(([name]) => !(name in dependencies)))),
    peerDependencies,
    // A project has one of the hosts, or none.
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peerDependencies).map((name) => [name, { optional: true }]),
    ),
  }
}
