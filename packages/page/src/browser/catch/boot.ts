import { laterScript, PAGE_SCRIPT, type BootSetup } from '../layout.ts'
import type { Page, StartMocks } from '../calls.ts'
import { reachTest } from '../in-reach.ts'
import { ask } from './ask.ts'
import { pageCookies } from './cookies.ts'
import { catchDownloads } from './download.ts'
import { catchEventSource } from './event-source.ts'
import { catchFetch } from './fetch.ts'
import { report, type Link } from './link.ts'
import { send } from './send.ts'
import { catchXhr } from './xhr.ts'

const LOADED = Symbol.for('mockdock')

/** The build writes this, since TypeScript would wrap an `import()` of its own in a helper. */
type Import = (url: string) => Promise<any>

/** The first script of a page. `extras` are the parts that only some builds need, and may change the link. */
export function boot(setup: BootSetup, load: Import, extras: ((link: Link) => void)[]): void {
  // A module has no current script.
  const script = document.currentScript ?? document.querySelector(`script[src*="${PAGE_SCRIPT}"]`)
  const src = (script as HTMLScriptElement | null)?.src
  if (!src) return report(`Load ${PAGE_SCRIPT} with its own <script src>.`)
  if (LOADED in globalThis) return report(`${PAGE_SCRIPT} is in the page twice. Remove ${src}.`)
  Object.assign(globalThis, { [LOADED]: true })

  const page: Page = {
    folder: new URL('.', src),
    fetch: fetch.bind(globalThis),
    asked: new URLSearchParams(location.search),
  }
  const cookies = pageCookies(page)
  if (page.asked.has('mock-reset')) {
    cookies.forget()
    // Or each reload would reset again. The other parameters keep their spelling.
    const url = new URL(location.href)
    url.search = url.search.replace(/[?&]mock-reset(?:=[^&]*)?(?=&|$)/g, '').slice(1)
    history.replaceState(history.state, '', url)
  }
  const parts: Record<string, Promise<any>> = {}
  const link: Link = {
    page,
    setup,
    reaches: reachTest(setup.reach.http, setup.reach.origins, page.folder),
    cookies,
    mocks: load(page.folder.href + setup.engine)
      .then((module: { default: StartMocks }) => module.default(page))
      .catch((error: unknown) => report('The mocks did not load, so calls go to the network.', error)),
    later: (part) =>
      (parts[part] ??= load(page.folder.href + laterScript(part, setup.laterHash)).catch((error: Error) => {
        report(error.message)
        throw error
      })),
    ask: (call, sender) => ask(link, call, sender),
    send: (request, body) => send(link, request, body),
  }
  for (const start of [...extras, catchFetch, catchXhr, catchEventSource, catchDownloads]) start(link)
}
