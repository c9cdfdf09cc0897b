import { WORKER_SCRIPT } from '../../model/page.ts'
import { CLAIM, PAGE_LOCK } from '../relay/messages.ts'
import type * as Answerer from './answer-relay.ts'
import { makeUpFor } from './first-visit.ts'
import type { Link } from './link.ts'

/** Nothing waits longer than this for the worker. */
const MAX_WAIT_MS = 3000
const POLL_MS = 200

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))
const isOurs = (worker?: ServiceWorker | null): boolean => !!worker?.scriptURL.includes(WORKER_SCRIPT)
const isApps = (found?: ServiceWorkerRegistration): found is ServiceWorkerRegistration =>
  !!found && !isOurs(found.installing ?? found.waiting ?? found.active)

/** Holds a lock for as long as the page is shown. A page that held one could not be kept for the Back button. */
function hold(lock: string): void {
  const left = new Promise((resolve) => addEventListener('pagehide', resolve))
  void navigator.locks.request(lock, { mode: 'shared' }, () => left)
  void left.then(() => addEventListener('pageshow', () => hold(lock), { once: true }))
}

/** Starts the relay worker unless the app has its own, and keeps it out of the app's sight and way. */
export function joinRelay(link: Link): void {
  // Neither exists on plain HTTP, and a sandboxed frame may not ask.
  const workers = origin !== 'null' && navigator.locks && navigator.serviceWorker
  if (!workers) return
  const { page, setup } = link
  const script = new URL(setup.worker!, page.folder).href
  const register = workers.register.bind(workers)
  const find = workers.getRegistration.bind(workers)
  const findAll = workers.getRegistrations.bind(workers)
  const controller = (): ServiceWorker | null =>
    Reflect.get(ServiceWorkerContainer.prototype, 'controller', workers)
  let onClaimed: (() => void) | undefined
  let ready: Promise<ServiceWorkerRegistration> | undefined

  hold(PAGE_LOCK)
  workers.addEventListener('message', (event) => {
    if (!event.data?.mockdock) return
    event.stopImmediatePropagation()
    link.later<typeof Answerer>('answer-relay').then(
      ({ answerRelay }) => answerRelay(link, event, hold),
      () => event.ports[0]?.postMessage(null),
    )
  })
  workers.addEventListener('controllerchange', (event) => {
    // Many apps reload when they hear this.
    if (isOurs(controller())) event.stopImmediatePropagation()
    onClaimed?.()
  })
  // A worker serves only the pages in its own folder.
  if (!location.href.startsWith(page.folder.href)) return

  const start = async (): Promise<void> => {
    if (isApps(await find())) return
    // Or a mocked script in the HTML would wait for the HTML's end.
    workers.startMessages()
    const { active } = await register(script)
    if (active?.scriptURL === script) active.postMessage(CLAIM)
    if (controller()?.scriptURL !== script) await new Promise<void>((resolve) => (onClaimed = resolve))
  }
  const started = Promise.race([start().catch(() => {}), sleep(MAX_WAIT_MS)])
  if (controller()?.scriptURL !== script) makeUpFor(link, started)

  const seen = {
    get controller() {
      return isOurs(controller()) ? null : controller()
    },
    get ready() {
      return (ready ??= (async () => {
        for (; ; await sleep(POLL_MS)) {
          const found = await seen.getRegistration()
          if (found?.active) return found
        }
      })())
    },
    getRegistration: async (url?: string) => [await find(url)].find(isApps),
    getRegistrations: async () => (await findAll()).filter(isApps),
    /** In the same scope the app's worker would wait behind ours, and in a wider one it would lose the page. */
    async register(url: string, options?: RegistrationOptions) {
      const { href } = options?.scope
        ? new URL(options.scope, document.baseURI)
        : new URL('.', new URL(url, document.baseURI))
      await started
      const found = await find()
      if (!isApps(found) && page.folder.href.startsWith(href))
        await (found as ServiceWorkerRegistration | undefined)?.unregister()
      return register(url, options)
    },
  }
  Object.defineProperties(workers, Object.getOwnPropertyDescriptors(seen))
}
