import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin } from 'esbuild'
import type { Mock } from '../../engine/mock/normalize.ts'
import { holdsBigInt } from '../../engine/mock/subset.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { ownModule } from '../own-module.ts'

/** The engine's modules that serve one field of a mock. */
const OPTIONAL: [module: string, field: string, isNeeded: (step: Partial<MockHttpItem>) => unknown][] = [
  ['engine/behave/patch', 'patch', ({ patch }) => patch != null],
  ['engine/behave/jsonp', 'jsonp', ({ jsonp }) => jsonp],
  ['engine/behave/body-cache', 'cache', ({ cache }) => cache],
  ['engine/behave/redirect', 'redirect', ({ redirect }) => redirect],
  ['engine/response/network', 'throttle or error.fault', ({ throttle, error }) => throttle ?? error?.fault],
  ['engine/mock/wanted-digits', 'a BigInt in its validator', ({ validator }) => holdsBigInt(validator)],
  // Only the control API sets one, and a page has none.
  ['engine/behave/apply-override', 'an override', () => false],
]

/** Those that only word a warning, which the build has given. */
const ADVISERS = ['engine/url/foreign-spelling']
/** An RPC's answer is checked as it is sent, and then gets a hint from this one. */
const RPC_ADVISER = 'base/nearest-name'

/** Those that are fetched when a request needs them. */
const LATE = [
  'engine/request/parse-form',
  'sources/routes/express/fields',
  'browser/http/decompress',
  'browser/http/parse-upload',
]

/** With no `field`, its functions do nothing. */
async function standIn(path: string, field?: string): Promise<string> {
  const names = Object.keys((await import(pathToFileURL(path).href)) as object)
  const message = `No mock had ${field} when the app was built, so its code was left out.`
  const body = field ? `throw new Error(${JSON.stringify(message)})` : ''
  return `function absent() { ${body} }\nexport { ${names.map((name) => `absent as ${name}`).join()} }`
}

/** Keeps the engine small, and in one file. */
export function slimEngine(mocks: readonly Mock[]): Plugin {
  const steps = mocks.flatMap(({ definition }) =>
    definition.ws ? [] : [definition, ...(definition.sequence ?? [])],
  )
  const unused = new Map(
    OPTIONAL.filter(([, , isNeeded]) => !steps.some(isNeeded)).map(([module, field]) => [
      ownModule(module),
      field,
    ]),
  )
  const advisers = new Set(
    [...ADVISERS, ...(mocks.some(({ traits }) => traits.protocol) ? [] : [RPC_ADVISER])].map(ownModule),
  )
  const late = new Set(LATE.map(ownModule))
  return {
    name: 'slim-engine',
    setup(build): void {
      build.onLoad({ filter: /[\\/](?:base|engine|sources|browser)[\\/].*\.js$/ }, async ({ path }) => {
        const field = unused.get(path)
        if (field || advisers.has(path)) return { contents: await standIn(path, field) }
        if (!late.has(path)) return undefined
        // esbuild makes a chunk of what each set of late modules shares. This way they all share the same.
        const all = `export { startMocks } from ${JSON.stringify(ownModule('browser/serve/start'))}`
        return { contents: `${readFileSync(path, 'utf8')}\n${all}`, resolveDir: dirname(path) }
      })
    },
  }
}
