import { OWN_MOCKS } from '@mockdock/core/modules/engine/match/own-mocks'
import { normalizeMock, type Mock } from '@mockdock/core/modules/engine/mock/normalize'
import { TRAITS, type Traits, type WithTraits } from '@mockdock/core/modules/model/traits'
import { fileMocks, type RunningPlugin } from '@mockdock/core/modules/sources/code/file-mocks'
import { MockDataStore } from '@mockdock/core/modules/sources/data/mock-data'
import type { MockFile, Report } from '@mockdock/core/modules/sources/plugin-runtime'
import { Resources } from '@mockdock/core/modules/sources/resources/resources'
import { expandResource } from '@mockdock/core/modules/sources/resources/written-resource'
import type { Site } from '../serve/site.ts'

export type PluginsOf = (site: Site) => RunningPlugin[]

const NAME = 'The story'

function fail(message: string): never {
  throw new Error(`[mockdock] ${message}`)
}

const report: Report = (level, message) =>
  level === 'error' ? fail(message) : console.warn('[mockdock] %s', message)

const needsFile = (what: string) => (): never =>
  fail(`${NAME} has ${what}, which only a mock file can have. Put that mock in a file, with a scene.`)

/** Reads a list as if a mock file exported it. */
async function definitionsOf(site: Site, pluginsOf: PluginsOf, mocks: readonly object[]): Promise<object[]> {
  const file: MockFile = {
    name: NAME,
    exports: { default: mocks },
    order: [],
    isData: false,
    env: {},
    report,
    placeOf: () => NAME,
    import: async () => undefined,
    wait: (_reason, waiting) => waiting,
  }
  // A store of its own, or a file's resource with the same url would keep its rows.
  const resources = new Resources(new MockDataStore(site.states), {
    open: needsFile('a resource with persist'),
    warn: (issue) => report('warn', `${NAME} has ${issue}`),
    error: console.error,
  })
  const define = resources.definerFor(NAME)
  const expand = (written: object): object[] =>
    expandResource(written, { name: NAME, define, include: needsFile('a $file'), report: fail })
  const plugins = pluginsOf(site).filter(({ runtime }) => !('translate' in runtime))
  return (await fileMocks(file, plugins, expand)).definitions
}

/** MSW takes a path that starts with a slash to be the page's own. Its wildcards and operations fit any origin. */
function originOf({ source, origin, item }: Traits = {}): string | undefined {
  if (source !== 'msw' || origin) return origin
  const { info, endpoint, url } = item as { info?: { path?: unknown }; endpoint?: unknown; url?: unknown }
  const path = endpoint ?? info?.path ?? url
  return typeof path === 'string' && !path.startsWith('*') ? undefined : '*://*'
}

/** Gives the function that adds a list of mocks to a site, ahead of all that it has. */
export function mockAdder(site: Site, pluginsOf: PluginsOf): (mocks: readonly object[]) => Promise<void> {
  const context = {
    platform: site.platform,
    delay: site.options.delay,
    hasBackend: site.hasBackend ?? false,
    compileTemplate: needsFile('a template'),
  }
  let highest = 0
  return async (mocks) => {
    if (mocks.length === 0) return
    const definitions: WithTraits<object>[] = await definitionsOf(site, pluginsOf, mocks)
    highest += definitions.length + 1
    const file = `(story #${highest})`
    const siblings: Mock[] = []
    for (const [position, definition] of definitions.entries()) {
      if ('proxy' in definition && definition.proxy)
        fail(`${NAME} has a proxy, which needs Node and cannot run in a page. Give the mock a body.`)
      const own = definition[TRAITS]
      // MSW's handlers keep their order. Between the others, the more specific url wins.
      const order = own?.rank?.tier === 'listed' ? highest - 1 - position : highest
      const traits: Traits = {
        ...own,
        origin: originOf(own),
        rank: { tier: 'added', order },
        bringsItsPath: true,
      }
      const place = { file, position, siblings }
      const { mock, invalid, unknown } = normalizeMock({ ...definition, [TRAITS]: traits }, place, context)
      for (const issue of [...invalid, ...unknown]) fail(`${NAME} has ${issue}`)
      siblings.push(mock!)
    }
    site.states.current.of(OWN_MOCKS).replace(new Map([[file, siblings]]))
  }
}
