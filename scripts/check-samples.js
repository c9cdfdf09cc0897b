// Type-checks the manual's code samples against the built `mockdock` package.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { gatherPackages } from './gather.js'
import { compiler } from './packages.js'
import { repoRoot } from './run.js'

// The tests' folder has Vite, Playwright and the other libraries that samples import.
const folder = join(repoRoot, 'tests/.tmp/samples')

const FENCE = /^ *```(ts|js)\b.*\n([^]*?)^ *```/gm
/** What a sample without any import may take for granted. */
const IMPLIED = [
  "import { defineMock, defineMockData, defineResource } from 'mockdock'",
  "import { mockDevServerPlugin } from 'mockdock/vite'",
  "import { defineConfig } from 'vite'",
].join('; ')

/** @returns {string[]} */
function listPages() {
  const below = (/** @type {string} */ name) =>
    readdirSync(join(repoRoot, name), { withFileTypes: true }).filter(
      (entry) => !/^\.|^node_modules$/.test(entry.name),
    )
  /** @type {(name: string) => string[]} */
  const pagesIn = (name) =>
    below(name).flatMap((entry) =>
      entry.isDirectory()
        ? pagesIn(`${name}/${entry.name}`)
        : entry.name.endsWith('.md')
          ? [`${name}/${entry.name}`]
          : [],
    )
  return ['README.md', ...pagesIn('docs')]
}

/**
 * Each sample keeps its line numbers, so that a fault names its place in the page.
 * @param {string} page
 * @returns {[file: string, code: string][]}
 */
function samplesIn(page) {
  const text = readFileSync(join(repoRoot, page), 'utf8').replaceAll('\r\n', '\n')
  const taken = new Set()
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code = '', index }) => {
    const line = text.slice(0, index).split('\n').length
    // A sample that names its file can be imported by the next.
    const named = /^ *\/\/ (\w[\w./-]*\.[jt]s)\b/.exec(code)?.[1]
    const name = named && !taken.has(named) ? named : `line-${line}.${language}`
    taken.add(name)
    const [open, close] = /^\w+: /.test(code) ? ["; defineMock({ url: '/',", '})'] : ['', '']
    const imports = /^ *import /m.test(code) ? '' : IMPLIED
    return [posix.join(page, name), `${imports}${open}${'\n'.repeat(line)}${code}${close}`]
  })
}

/**
 * @param {string} name
 * @param {string} content
 * @returns {void}
 */
function write(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  writeFileSync(join(folder, name), content)
}

/**
 * @param {string[]} files
 * @param {object} more compiler options
 * @returns {boolean}
 */
function passes(files, more) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'preserve',
    moduleDetection: 'force',
    allowImportingTsExtensions: true,
    types: ['node', 'vite/client'],
    ...more,
  }
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: [...files, 'samples.d.ts'] }))
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(repoRoot, compiler), '--pretty', 'false'],
    {
      cwd: folder,
      encoding: 'utf8',
    },
  )
  process.stderr.write(stdout.replace(/^(\S+\.md)\/\S+\((\d+),\d+\)/gm, '$1:$2') + stderr)
  return status === 0
}

gatherPackages()
rmSync(folder, { recursive: true, force: true })
const samples = listPages().flatMap(samplesIn)
for (const [file, code] of samples) write(file, code)
write('package.json', '{ "type": "module" }')
cpSync(join(repoRoot, 'docs/.vitepress/samples.d.ts'), join(folder, 'samples.d.ts'))
mkdirSync(join(folder, 'node_modules'))
symlinkSync(repoRoot, join(folder, 'node_modules/mockdock'), 'junction')

const files = samples.map(([file]) => file)
const results = [
  passes(
    files.filter((file) => file.endsWith('.ts')),
    {},
  ),
  passes(
    files.filter((file) => file.endsWith('.js')),
    { checkJs: true, allowJs: true, noImplicitAny: false },
  ),
]
rmSync(folder, { recursive: true })
if (results.includes(false)) process.exit(1)
console.log(`The types of ${samples.length} samples are right.`)
