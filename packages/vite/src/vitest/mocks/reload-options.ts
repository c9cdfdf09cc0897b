import type { MockServerPluginOptions } from '@mockdock/core'
import { joinOptions, splitOptions } from '../option-code.ts'
import type { ThreadSetup } from '../protocol.ts'

interface Config {
  plugins?: unknown
  test?: { name?: string | { label: string }; projects?: unknown[] }
}

async function optionsIn(plugins: unknown): Promise<MockServerPluginOptions[]> {
  const settled = await plugins
  if (Array.isArray(settled)) return (await Promise.all(settled.map(optionsIn))).flat()
  const { name, api } = (settled || {}) as { name?: string; api?: { options: MockServerPluginOptions } }
  return name === 'mockdock' && api ? [api.options] : []
}

/** The options of each plugin in the config file that may be this project's, the likeliest first. */
async function candidates({
  configFile,
  mode,
  project,
}: ThreadSetup['code']): Promise<MockServerPluginOptions[]> {
  if (!configFile) return []
  const { loadConfigFromFile } = await import('vite')
  const env = { command: 'serve', mode } as const
  const top = (await loadConfigFromFile(env, configFile, undefined, 'silent'))?.config as Config
  const inline = (await Promise.all(
    (top.test?.projects ?? []).map(
      async (each) => (typeof each === 'function' ? each(env) : each) as unknown,
    ),
  )) as Config[]
  const own = inline.filter(({ test: { name } = {} }, index) => {
    return (typeof name === 'object' ? name.label : (name ?? String(index))) === project
  })
  return optionsIn([...own, top].map(({ plugins }) => plugins))
}

/** A function cannot be sent to a thread, so options that hold one are read from the config file again. */
export async function wholeOptions({ options, code }: ThreadSetup): Promise<MockServerPluginOptions> {
  if (code.paths.length === 0) return options
  const wanted = JSON.stringify(code.paths)
  const source = (await candidates(code)).find((each) => JSON.stringify(splitOptions(each).paths) === wanted)
  if (!source) {
    const names = code.paths.map((path) => path.join('.')).join(', ')
    throw new Error(
      `The option ${names} holds code, which a test can get only from a config file. ` +
        `Put mockDevServerPlugin() in the \`plugins\` of ${code.configFile ?? 'one'}.`,
    )
  }
  joinOptions(options, code.paths, source)
  return options
}
