import { createStore } from '../ui/store.ts'
import { AccessError, callApi } from './call-api.ts'
import type { Topic } from './types.ts'

const RETRY_MS = 1000
const ALL_TOPICS: Topic[] = [
  'requests',
  'mocks',
  'scenes',
  'problems',
  'state',
  'sandboxes',
  'messages',
  'network',
]

export const connection = createStore<'connecting' | 'live' | 'lost'>('connecting')

/** Why the connection is lost, if it is because the server refuses us. */
export const refusal = createStore<string | undefined>(undefined)

/** Whether this page may save and open the project's files. */
export const reachesFiles = createStore(false)

/** An `EventSource` does not tell a refusal from a server that is gone. */
async function findRefusal(): Promise<void> {
  const failure = await callApi('GET', 'scenes').catch((error: unknown) => error)
  refusal.set(failure instanceof AccessError ? failure.message : undefined)
}

/** Is set to the topics that have just changed. */
export const changes = createStore<readonly Topic[]>([])

/** Follows the server's events while the tab is on show. */
export function connect(): void {
  let events: EventSource | undefined
  let retry: number | undefined

  function follow(): void {
    events?.close()
    clearTimeout(retry)
    // A browser allows six connections to a server, and the app in the next tab needs them.
    if (document.hidden) return
    events = new EventSource('./api/events')
    events.addEventListener('open', () => {
      connection.set('live')
      changes.set(ALL_TOPICS)
      void callApi<{ files: boolean }>('GET', 'features').then(
        ({ files }) => reachesFiles.set(files),
        () => {},
      )
    })
    events.addEventListener('change', (event: MessageEvent<string>) => changes.set(JSON.parse(event.data)))
    events.addEventListener('error', () => {
      // Its own retries end at the first error status, which a restarting server may send.
      events?.close()
      connection.set('lost')
      void findRefusal()
      retry = setTimeout(follow, RETRY_MS)
    })
  }

  document.addEventListener('visibilitychange', follow)
  follow()
}
