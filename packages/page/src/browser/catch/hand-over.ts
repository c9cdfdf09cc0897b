import { WORKER_SCRIPT } from '../layout.ts'
import { isOurs } from '../relay/messages.ts'
import { report, type Link } from './link.ts'

/** Time for a worker to act on the message. */
const SKIP_MS = 2000

/** In the same scope the app's worker would wait behind the relay, and in a wider one it would lose the page. */
export async function unregisterRelay(
  { page }: Link,
  script: string,
  options?: RegistrationOptions,
): Promise<void> {
  const scope = options?.scope
    ? new URL(options.scope, document.baseURI)
    : new URL('.', new URL(script, document.baseURI))
  const found = await ServiceWorkerContainer.prototype.getRegistration.call(navigator.serviceWorker)
  const isRelay = found && isOurs(found.installing ?? found.waiting ?? found.active)
  if (isRelay && page.folder.href.startsWith(scope.href)) await found.unregister()
}

/**
 * Chromium revives a registration that still has pages, and then takes the app's first worker for an update.
 * Only that worker can end its wait. Workbox's do on this message, and so does one that imports the relay.
 */
export async function skipWaiting(registration: ServiceWorkerRegistration): Promise<void> {
  const worker = registration.installing ?? registration.waiting
  if (!worker || !isOurs(registration.active)) return
  const change = (): Promise<unknown> =>
    new Promise((resolve) => worker.addEventListener('statechange', resolve))
  if (worker.state === 'installing') await change()
  if (worker.state !== 'installed') return
  worker.postMessage({ type: 'SKIP_WAITING' })
  await Promise.race([change(), new Promise((resolve) => setTimeout(resolve, SKIP_MS))])
  if (registration.waiting === worker)
    report(
      `${worker.scriptURL} waits behind ${WORKER_SCRIPT} until this site's tabs are closed. ` +
        `Add importScripts('${WORKER_SCRIPT}') to it, or set build.worker to false.`,
    )
}
