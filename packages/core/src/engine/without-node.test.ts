import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { beforeAll, expect, test } from 'vitest'

const source = join(import.meta.dirname, '..')
const { build } = createRequire(import.meta.url)('esbuild')
const FOR_BROWSER = { bundle: true, write: false, platform: 'browser', logLevel: 'silent' }

test.each(['base', 'model', 'engine', 'sources', 'observers'])(
  'all of %s/ bundles for a browser, with no polyfill',
  async (layer) => {
    const names = readdirSync(join(source, layer), { recursive: true, encoding: 'utf8' })
    const entryPoints = names
      .filter((name) => /(?<!\.test)\.ts$/.test(name))
      .map((name) => join(source, layer, name))
    const result = await build({
      ...FOR_BROWSER,
      entryPoints,
      outdir: 'unused',
      format: 'esm',
      splitting: true,
    })
    expect(result.warnings).toEqual([])
    expect(result.outputFiles.length).toBeGreaterThanOrEqual(entryPoints.length)
  },
)

test('node/ does not, so the test above can fail', async () => {
  const entryPoints = [join(source, 'node/platform.ts')]
  await expect(build({ ...FOR_BROWSER, entryPoints })).rejects.toThrow(/Could not resolve "node:/)
})

let engine

beforeAll(async () => {
  const entryPoints = [join(import.meta.dirname, 'without-node.fixture.js')]
  const { outputFiles } = await build({ ...FOR_BROWSER, entryPoints, globalName: 'engine' })
  const webGlobals = {
    TextEncoder,
    TextDecoder,
    URL,
    URLSearchParams,
    Blob,
    crypto,
    performance,
    setTimeout,
    clearTimeout,
  }
  engine = runInNewContext(`${outputFiles[0].text}; engine`, webGlobals)
})

test.each([
  ['/users/7?tag=a&tag=caf%C3%A9', { status: 200, text: '{"id":"7","tag":["a","café"]}' }],
  ['/stream', { status: 200, text: 'one two' }],
  ['/slow', { status: 200, text: 'café' }],
  ['/jsonp?callback=show', { status: 200, text: 'show([1]);' }],
  ['/fault', { status: 500, text: '{"error":"no such luck"}' }],
  ['/other', 'passed on'],
])('with neither Buffer nor process, the engine answers %s', async (url, outcome) => {
  expect(await engine.ask(engine.newState(), url)).toEqual(outcome)
})

test('two states share the mocks, and nothing else', async () => {
  const [first, second] = [engine.newState(), engine.newState()]
  const texts = []
  for (const state of [first, first, second]) texts.push((await engine.ask(state, '/job')).text)
  expect(texts).toEqual(['queued', 'done', 'queued'])
})
