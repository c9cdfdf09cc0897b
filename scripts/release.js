// What makes a set of tarballs a release: its tag, its order, and where it says that it came from.

/** @import { Package } from './packages.js' */

/**
 * The fields that point at the repository. npm accepts provenance only if they name the one whose
 * workflow publishes, so they come from that workflow.
 * @param {NodeJS.ProcessEnv} env
 * @param {string} [directory] Of a workspace package.
 * @returns {object}
 */
export function linksOf({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository }, directory) {
  if (!server || !repository) return {}
  const url = `${server}/${repository}`
  return {
    homepage: `${url}#readme`,
    bugs: `${url}/issues`,
    repository: { type: 'git', url: `git+${url}.git`, directory },
  }
}

/**
 * Whoever reads the README of a tarball has no need to build from git.
 * @param {string} readme
 * @returns {string}
 */
export function withRegistryInstall(readme) {
  return readme.replace(/^npm install -D git\+.*$/m, 'npm install -D mockdock')
}

/**
 * Why this version cannot be released, if it cannot.
 * @param {{ version: string, changelog: string, tag: string | undefined }} release
 * @returns {string | undefined}
 */
export function refusalOf({ version, changelog, tag }) {
  if (tag !== `v${version}`)
    return `Version ${version} is published from the tag v${version}, and this is ${tag ?? 'no tag'}. Push that tag, or change the version in package.json and run "npm run sync".`
  if (!changelog.split(/\r?\n/).includes(`## ${version}`))
    return `CHANGELOG.md has no heading "## ${version}". Add what users gain, and each upgrade step.`
  return undefined
}

/**
 * The public packages, each after those that it needs, so that a run which stops halfway leaves
 * none that cannot be installed.
 * @param {Package[]} packages
 * @returns {string[]}
 */
export function publishOrder(packages) {
  /** @type {Set<string>} */
  const order = new Set()
  /** @type {(source: Package) => void} */
  const add = ({ manifest }) => {
    packages.filter((other) => manifest.dependencies?.[other.manifest.name]).forEach(add)
    if (!manifest.private) order.add(manifest.name)
  }
  packages.forEach(add)
  return [...order]
}
