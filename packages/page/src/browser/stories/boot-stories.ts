import { pathsOf } from '../app-paths.ts'
import type { Page, StartMocks } from '../calls.ts'
import { boot } from '../catch/boot.ts'
import type { Link } from '../catch/link.ts'
import { catchWebSocket } from '../catch/web-socket.ts'
import { reachTest, type ReachTest } from '../in-reach.ts'
import { keepCookiesApart } from './run-cookies.ts'
import type { RunningMocks } from './run-mocks.ts'
import { START_RUN, type Run, type StartRun } from './runs.ts'

/** What Storybook, its builders and Vitest ask for by themselves. */
const TOOL_PATH =
  /^\/(?:@|__vitest|__webpack_hmr|_rspack\/|lazy-compilation-using-|node_modules\/|rsbuild-hmr|storybook-server-channel|index\.json$)|\.hot-update\.json$/

const isApps = (url: URL, page: Page): boolean =>
  /^(?:http|ws)/.test(url.protocol) &&
  (url.host !== location.host || !pathsOf(url, page).some((path) => TOOL_PATH.test(path!)))

/** A run, and whether a mock that it has added could answer a URL. The build has not seen those. */
function startRun(link: Link, starting: Promise<RunningMocks>): Run & { reaches(url: URL): boolean } {
  void link.mocks.then((mocks) => (mocks as RunningMocks | undefined)?.stop())
  keepCookiesApart(link)
  let running: RunningMocks | undefined
  let adding = 0
  let settled: Link['mocks'] = starting.then(
    (mocks) => (running = mocks),
    () => undefined,
  )
  Object.assign(link, { mocks: settled })

  /** The page's calls wait for a step, so nobody has to await it. */
  async function step(change: (mocks: RunningMocks) => unknown): Promise<void> {
    const before = settled
    const done = before.then(async () => change(await starting))
    settled = done.catch(() => {}).then(() => before)
    // A story that has been left must not take the page back.
    if (link.mocks === before) Object.assign(link, { mocks: settled })
    await done
    // Or the story's images would miss the worker on a first visit.
    await link.relayStarted
  }
  return {
    reaches: (url) => adding > 0 || Boolean(running?.hasAdded(url)),
    use(mocks) {
      adding += mocks.length
      return step((each) => each.use(mocks)).finally(() => (adding -= mocks.length))
    },
    setScenes: (scenes) => step((each) => each.setScenes(scenes)),
  }
}

/** The first script of a page of stories, each of which starts the mocks again. */
export const bootStories: typeof boot = (setup, load, extras) => {
  let run: ReturnType<typeof startRun> | undefined

  function offerRuns(link: Link): void {
    const { page } = link
    const orAdded =
      (inFiles: ReachTest): ReachTest =>
      (url): url is URL =>
        url !== undefined && isApps(url, page) && (Boolean(run?.reaches(url)) || inFiles(url))
    const { sockets = '(?!)', origins } = setup.reach
    Object.assign(link, { reaches: orAdded(link.reaches) })
    catchWebSocket(link, orAdded(reachTest(sockets, origins, page.folder)))
    const startMocks = (): Promise<RunningMocks> =>
      load(page.folder.href + setup.engine).then(
        (module: { default: StartMocks }) => module.default(page) as Promise<RunningMocks>,
      )
    const start: StartRun = () => (run = startRun(link, startMocks()))
    Object.assign(globalThis, { [START_RUN]: start })
  }
  boot(setup, load, [offerRuns, ...extras])
}
