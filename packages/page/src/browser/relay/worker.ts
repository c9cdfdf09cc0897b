import { CHUNK_FOLDER, PAGE_SCRIPT, WORKER_SCRIPT, type Reach } from '../layout.ts'
import { reachTest } from '../in-reach.ts'
import { askPage } from './ask-page.ts'
import { clientOf, findPage, isAnyPageOpen, noteChild, noteWindows, windows } from './find-page.ts'
import { CLAIM, isOurs } from './messages.ts'
import { scope, sleep, type FetchEvent } from './scope.ts'

/** By then a page that has mocks has said so. One that is slower registers the worker again. */
const UNWANTED_MS = 5000

/** No browser removes a worker whose file is gone, so it leaves by itself when no page has mocks. */
async function leaveIfUnwanted(): Promise<void> {
  await sleep(UNWANTED_MS)
  const { registration } = scope
  const isAlone = !(await isAnyPageOpen()) && (await scope.clients.matchAll()).length > 0
  if (isAlone && isOurs(registration.active) && !registration.installing && !registration.waiting)
    await registration.unregister()
}

export function handleLifecycle(): void {
  const claim = (): Promise<void> => noteWindows().then(() => scope.clients.claim())
  scope.addEventListener('install', () => void scope.skipWaiting())
  scope.addEventListener('activate', (event) => event.waitUntil(claim()))
  scope.addEventListener('message', (event) => event.data === CLAIM && event.waitUntil(claim()))
  // An idle worker lives long enough, and one with work to wait for would hold up its successor.
  scope.addEventListener('fetch', (event) => event.request.mode === 'navigate' && void leaveIfUnwanted())
}

export async function relay(event: FetchEvent): Promise<Response> {
  const isCall = !event.request.destination
  const isAsked = isCall && (await clientOf(event.clientId))?.type === 'window'
  const page = !isAsked && (await findPage(event))
  return (page && (await askPage(page, event))) || fetch(event.request)
}

/** The service worker, by itself or inside the app's own. It hands a page what the page cannot catch. */
export function startRelay({ http, origins }: Reach): void {
  if (!navigator.locks) return
  const folder = new URL(scope.registration.scope)
  const reaches = reachTest(http, origins, folder)
  // A page needs these before it can answer.
  const isOwnFile = ({ href }: URL): boolean =>
    href.startsWith(`${folder.href}${CHUNK_FOLDER}/`) || href.startsWith(folder.href + PAGE_SCRIPT)
  if (location.pathname.endsWith(`/${WORKER_SCRIPT}`)) handleLifecycle()
  // The app's first worker need not wait for the relay that it replaces.
  else scope.addEventListener('install', () => isOurs(scope.registration.active) && void scope.skipWaiting())
  void noteWindows()

  scope.addEventListener('fetch', (event) => {
    const { request, clientId, resultingClientId } = event
    const url = new URL(request.url)
    if (resultingClientId && request.mode === 'navigate') windows.set(resultingClientId, undefined)
    if (resultingClientId && request.destination !== 'document') event.waitUntil(noteChild(event))
    // A page's own call has been to the mocks already.
    if (!request.destination && windows.has(clientId)) return
    if (reaches(url) && !isOwnFile(url)) event.respondWith(relay(event))
  })
}
