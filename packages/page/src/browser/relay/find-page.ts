import { PAGE_LOCK, VERSION, type ToPage } from './messages.ts'
import { scope, sleep, type Client, type FetchEvent } from './scope.ts'

/**
 * How long a window has to take its lock. A browser asks for the images in its HTML before the first script
 * has run, and a page that has started may be busy.
 */
const GREETING_MS = { beforeAnyPage: 2000, busy: 6000 }
const CLIENT_MS = 500
const POLL_MS = 15

// These only save time, so nothing is lost when the browser stops the worker.
/** The windows, and when each was asked to take its lock. */
export const windows = new Map<string, number | undefined>()
const parents = new Map<string, Promise<Client | undefined>>()

export async function noteWindows(): Promise<void> {
  for (const { id } of await scope.clients.matchAll({ includeUncontrolled: true }))
    windows.set(id, windows.get(id))
}

/** Firefox gives a Web Worker's client only once its imports have loaded, and those may be waiting here. */
export const clientOf = (id: string): Promise<Client | undefined> =>
  Promise.race([scope.clients.get(id), sleep(CLIENT_MS)])

async function heldLocks(): Promise<string[]> {
  const { held = [] } = await navigator.locks.query()
  return held.map(({ name = '' }) => name)
}

export const isAnyPageOpen = async (): Promise<boolean> => (await heldLocks()).includes(PAGE_LOCK)

// A lock's own `clientId` will not do: in Chromium it is not the client's.
const lockStart = (clientId: string): string => `${PAGE_LOCK} ${clientId} `

/** Has a page note, in a lock's name, that it answers for a client. A page without the script does nothing. */
function assign(clientId: string, page: Client): void {
  page.postMessage({ mockdock: VERSION, lock: lockStart(clientId) + page.id } satisfies ToPage)
}

/** Whether it could have the script. A window that is still arriving has no client yet. */
const isPage = (id: string, client: Client | undefined): boolean =>
  client ? client.type === 'window' && client.url.startsWith('http') : windows.has(id)

/** The page that a client is, or that started it. */
async function ownerOf(id: string): Promise<Client | undefined> {
  if (parents.has(id) && !windows.has(id)) return parents.get(id)
  for (const start = Date.now(); ; await sleep(POLL_MS)) {
    const client = await clientOf(id)
    const locks = await heldLocks()
    const owners = locks.filter((name) => name.startsWith(lockStart(id))).map((name) => name.split(' ')[2]!)
    if (owners.includes(id)) return client
    // A frame may have the script too, and then takes over from the page around it.
    if (client && isPage(id, client) && !windows.get(id)) {
      windows.set(id, Date.now())
      assign(id, client)
    }
    if (owners[0]) return scope.clients.get(owners[0])
    if (!isPage(id, client) || parents.has(id)) return parents.get(id)
    const patience = locks.includes(PAGE_LOCK) ? GREETING_MS.busy : GREETING_MS.beforeAnyPage
    if (Date.now() > (windows.get(id) ?? start) + patience) return undefined
  }
}

/** The tab whose mocks a request is meant for. Each has its own state. */
export async function findPage({ request, clientId }: FetchEvent): Promise<Client | undefined> {
  if (request.mode === 'navigate' && !(await isAnyPageOpen())) return undefined
  const owner = clientId && (await ownerOf(clientId))
  if (owner) return owner
  // A page without the script is not ours to answer.
  if (clientId && isPage(clientId, await clientOf(clientId))) return undefined
  const tabs = (await scope.clients.matchAll()).filter(({ url }) => url.startsWith('http'))
  const likeliest = tabs.find(({ url }) => url.split('#')[0] === request.referrer) ?? tabs[0]
  return likeliest && ownerOf(likeliest.id)
}

/** A browser does not tell who started a Web Worker or a frame, so its page is asked to remember. */
export async function noteChild(event: FetchEvent): Promise<void> {
  const child = event.resultingClientId
  const found = findPage(event)
  parents.set(child, found)
  const page = await found
  if (page) assign(child, page)
  setTimeout(() => parents.delete(child), GREETING_MS.busy)
}
