import { mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

// Not a dot-folder: the peer does not notice edits under one.
export const SCRATCH = join(import.meta.dirname, '../scratch')
const MOCKS_PER_FILE = 10
const HELPER = 'export const reply = (id: string, mock: number, version: number) => ({ id, mock, version })'

/** Writes a fresh project, so that no cache of an earlier run is warm. @param {Record<string, string>} files */
export function writeProject(name, files) {
  const root = join(SCRATCH, name)
  rmSync(root, { recursive: true, force: true })
  for (const [file, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(join(root, file), text)
  }
  return root
}

// Both plugins get the same files: Mockdock resolves the peer's import to its own helpers.
function mockFile(index, version) {
  const mocks = Array.from(
    { length: MOCKS_PER_FILE },
    (_, mock) =>
      `  { url: '/api/r${index}/m${mock}/:id', body: ({ params }) => reply(params.id, ${mock}, ${version}) },`,
  )
  return `import { defineMock } from 'vite-plugin-mock-dev-server'
import { reply } from './reply'
export default defineMock([\n${mocks.join('\n')}\n])\n`
}

/** @param {number} mock @param {number} id */
export const mockPath = (mock, id) =>
  `/api/r${Math.floor(mock / MOCKS_PER_FILE)}/m${mock % MOCKS_PER_FILE}/${id}`

/** A project of `count` mocks, each with a parameter and a function body, all importing one helper. */
export function mockProject(contender, count, helper = HELPER) {
  const last = count / MOCKS_PER_FILE - 1
  const nameOf = (index) => `mock/r${String(index).padStart(5, '0')}.mock.ts`
  const files = { 'mock/reply.ts': helper }
  for (let index = 0; index <= last; index++) files[nameOf(index)] = mockFile(index, 0)
  const root = writeProject(`${contender}-${count}`, files)
  return {
    root,
    lastPath: mockPath(count - 1, 7),
    saveLast: (version) => writeFileSync(join(root, nameOf(last)), mockFile(last, version)),
  }
}

/** The package is looked for in the project, and the benchmark lies outside the workspace. */
export function withPackage(root, name) {
  const scope = join(root, 'node_modules/@mockdock')
  mkdirSync(scope, { recursive: true })
  symlinkSync(join(import.meta.dirname, '../../packages', name), join(scope, name), 'junction')
  return root
}

/** Links a package that the workspace's tests have installed. */
export function withTool(root, name) {
  const link = join(root, 'node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(realpathSync(join(import.meta.dirname, '../../tests/node_modules', name)), link, 'junction')
  return root
}

/** Vitest would transform a linked package, as it does no installed one. */
export function vitestConfig(options, test = {}) {
  return `import { mockDevServerPlugin } from '@mockdock/vite'
export default {
  plugins: [mockDevServerPlugin(${JSON.stringify(options)})],
  test: { ...${JSON.stringify(test)}, server: { deps: { external: [/packages.\\w+.dist/] } } },
}`
}
