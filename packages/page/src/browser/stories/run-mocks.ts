import { OWN_MOCKS } from '@mockdock/core/modules/engine/match/own-mocks'
import { parseRequestPath } from '@mockdock/core/modules/engine/url/request-path'
import { pathsOf } from '../app-paths.ts'
import type { Page, PageMocks, SocketPeer } from '../calls.ts'
import { endTasks } from '../next-task.ts'
import type { Site, SiteSetup } from '../serve/site.ts'
import { startMocks } from '../serve/start.ts'
import timers from '../shims/node/timers.ts'
import { mockAdder, type PluginsOf } from './add-mocks.ts'

const GOING_AWAY = 1001

export interface RunningMocks extends PageMocks {
  use(mocks: readonly object[]): Promise<void>
  /** Whether one of those has a url that fits. */
  hasAdded(url: URL): boolean
  setScenes(scenes: readonly string[]): void
  /** Ends its intervals and sockets. The calls that it has taken still get their answers. */
  stop(): void
}

/** The second script of a page of stories. The build wraps it in a function, so each run has its own modules. */
export function runMocks(setup: SiteSetup, pluginsOf: PluginsOf): (page: Page) => Promise<RunningMocks> {
  return async (page) => {
    const endings: (() => void)[] = []
    const { setInterval } = timers
    timers.setInterval = (...given) => {
      const timer = setInterval(...given)
      endings.push(() => timer.close())
      return timer
    }
    let site!: Site
    const features = [(given: Site): void => void (site = given), ...setup.features]
    const mocks = await startMocks({ ...setup, features })(page)
    return {
      answer: (call) => mocks.answer(call),
      async connect(call, client) {
        const peer = await mocks.connect(call, client)
        const close = (end: SocketPeer): void => end.close(GOING_AWAY, '')
        if (peer) endings.push(() => [peer, client].forEach(close))
        return peer
      },
      use: mockAdder(site, pluginsOf),
      hasAdded(url) {
        const added =
          site.states.current.peek(OWN_MOCKS)?.[url.protocol.startsWith('ws') ? 'webSocket' : 'http']
        return pathsOf(url, page).some(
          (path) => path && added?.table.find(parseRequestPath(path).path).length,
        )
      },
      setScenes: (scenes) => void (site.states.current.scenes = scenes),
      stop() {
        for (const end of endings.splice(0)) end()
        void endTasks()
      },
    }
  }
}
