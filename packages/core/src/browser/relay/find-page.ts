import { childLock, PAGE_LOCK, VERSION, type ToPage } from './messages.ts'
import { scope, sleep, type Client, type FetchEvent } from './scope.ts'

/** A browser asks for the images in a page's HTML before the first script has run. */
const START_MS = 2000
const POLL_MS = 25

// These only save time, so nothing is lost when the browser stops the worker.
/** When each window began to load, or 0. */
export const windows = new Map<string, number>()
const parents = new Map<string, Promise<Client | undefined>>()

export async function noteWindows(): Promise<void> {
  for (const { id } of await scope.clients.matchAll({ includeUncontrolled: true }))
    if (!windows.has(id)) windows.set(id, 0)
}

export async function holdersOf(lock: string): Promise<string[]> {
  const { held = [] } = await navigator.locks.query()
  return held.filter(({ name }) => name === lock).map(({ clientId }) => clientId!)
}

/** The page that a client is, or that started it. */
async function ownerOf(id: string): Promise<Client | undefined> {
  while (!(await holdersOf(PAGE_LOCK)).includes(id)) {
    const [parent] = await holdersOf(childLock(id))
    const owner = await (parent ? scope.clients.get(parent) : parents.get(id))
    if (owner || Date.now() > (windows.get(id) ?? 0) + START_MS) return owner
    await sleep(POLL_MS)
  }
  return scope.clients.get(id)
}

/** The tab whose mocks a request is meant for. Each has its own state. */
export async function findPage({ request, clientId }: FetchEvent): Promise<Client | undefined> {
  const owner = clientId && (await ownerOf(clientId))
  if (owner) return owner
  if (request.mode !== 'navigate') {
    const client = await scope.clients.get(clientId)
    // A page without the script is not ours to answer.
    if (client?.type === 'window' && client.url.startsWith('http')) return undefined
  }
  const able = await holdersOf(PAGE_LOCK)
  const pages = (await scope.clients.matchAll()).filter(({ id }) => able.includes(id))
  return pages.find(({ url }) => url.split('#')[0] === request.referrer) ?? pages[0]
}

/** A browser does not tell who started a Web Worker or a frame, so its page is asked to remember. */
export async function noteChild(event: FetchEvent): Promise<void> {
  const child = event.resultingClientId
  const found = findPage(event)
  parents.set(child, found)
  const page = await found
  page?.postMessage({ mockdock: VERSION, child } satisfies ToPage)
  await sleep(START_MS)
  parents.delete(child)
}
