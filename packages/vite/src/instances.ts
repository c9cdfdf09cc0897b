import type { MockServerPluginOptions } from '@mockdock/core'
import { createHostedServer, type HostedServer } from '@mockdock/core/adapter'
import type { ResolvedConfig, ViteDevServer } from 'vite'
import { describeHost } from './describe-host.ts'
import { isVitest } from './vitest/host/provide-setup.ts'
import { optionsForTests } from './vitest/test-options.ts'

interface Instance {
  mocks: HostedServer
  /** The dev servers that use it. */
  users: Map<ResolvedConfig, ViteDevServer['ws']>
}

/** On a restart Vite configures the new server, from the same inline config, before it closes the old. */
function mayJoin({ users }: Instance, { root, server, inlineConfig }: ResolvedConfig): boolean {
  if (!server.middlewareMode || inlineConfig.forceOptimizeDeps) return false
  return (
    users.size > 0 &&
    [...users.keys()].every((user) => user.root === root && user.inlineConfig !== inlineConfig)
  )
}

/** The running mocks of one plugin. A framework may give it to several Vite servers, which then share them. */
export class Instances {
  readonly #options: MockServerPluginOptions
  readonly #byConfig = new WeakMap<ResolvedConfig, Instance>()
  #latest: Instance | undefined

  constructor(options: MockServerPluginOptions) {
    this.#options = options
  }

  acquire({ config, ws }: ViteDevServer): HostedServer {
    if (!this.#latest || !mayJoin(this.#latest, config)) this.#latest = this.#start(config)
    this.#latest.users.set(config, ws)
    this.#byConfig.set(config, this.#latest)
    return this.#latest.mocks
  }

  async release(config: ResolvedConfig): Promise<void> {
    const instance = this.#byConfig.get(config)
    instance?.users.delete(config)
    if (instance?.users.size === 0) await instance.mocks.close()
  }

  #start(config: ResolvedConfig): Instance {
    const users: Instance['users'] = new Map()
    const options = isVitest(config) ? optionsForTests(this.#options) : this.#options
    const mocks = createHostedServer(options, {
      ...describeHost(config, config.server, options),
      reloadPage: () => users.forEach((ws) => ws.send({ type: 'full-reload' })),
    })
    return { mocks, users }
  }
}
