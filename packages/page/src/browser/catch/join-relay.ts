import { CLAIM, isOurs, PAGE_LOCK } from '../relay/messages.ts'
import type * as Answerer from './answer-relay.ts'
import { waitForRelay } from './first-visit.ts'
import type { Link } from './link.ts'
import type * as Handover from './hand-over.ts'

/** Nothing waits longer than this for the worker. */
const MAX_WAIT_MS = 3000
const POLL_MS = 200

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))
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
  let handover: Promise<unknown> | undefined
  let ready: Promise<ServiceWorkerRegistration> | undefined

  hold(PAGE_LOCK)
  workers.addEventListener('message', (event) => {
    if (!event.data?.mockdock) return
    event.stopImmediatePropagation()
    if (event.data.lock) return hold(event.data.lock)
    link.later<typeof Answerer>('answer-relay').then(
      ({ answerRelay }) => answerRelay(link, event),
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
  if (controller()?.scriptURL !== script) waitForRelay(link, started)

  const seen = {
    get controller() {
      return isOurs(controller()) ? null : controller()
    },
    get ready() {
      return (ready ??= (async () => {
        for (; ; await sleep(POLL_MS)) {
          const found = await seen.getRegistration()
          await handover
          if (found?.active) return found
        }
      })())
    },
    getRegistration: async (url?: string) => [await find(url)].find(isApps),
    getRegistrations: async () => (await findAll()).filter(isApps),
    async register(url: string, options?: RegistrationOptions) {
      await started
      // The app's worker does not depend on this script.
      const steps = await link.later<typeof Handover>('hand-over').catch(() => {})
      await steps?.unregisterRelay(link, url, options)
      const registering = register(url, options)
      handover = registering.then(steps?.skipWaiting).catch(() => {})
      return registering
    },
  }
  Object.defineProperties(workers, Object.getOwnPropertyDescriptors(seen))
}
