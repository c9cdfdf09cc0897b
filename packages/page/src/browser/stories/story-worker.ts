import { clientOf, noteChild, noteWindows, windows } from '../relay/find-page.ts'
import { scope, type FetchEvent } from '../relay/scope.ts'
import { handleLifecycle, relay } from '../relay/worker.ts'

/** Storybook's preview, and the frame in which Vitest runs a test file. */
const STORY_PAGE = /\/iframe(?:\.html)?(?:\?|$)|[?&]iframeId=/
const CODE = /^(?:script|style|json|\w*work(?:er|let))$/

/** Whether a request is for Storybook's own pages or code, which no mock may answer. */
function isForStorybook({ url, mode, referrer, destination }: Request): boolean {
  return mode === 'navigate'
    ? STORY_PAGE.test(url) || !STORY_PAGE.test(referrer)
    : CODE.test(destination) && url.startsWith(`${location.origin}/`)
}

/** The pages around a story have no mocks, and must not wait for any. */
async function relayFromStory(event: FetchEvent): Promise<Response> {
  const client = await clientOf(event.clientId)
  const isOutside = client?.type === 'window' && client.frameType !== 'nested' && !STORY_PAGE.test(client.url)
  return isOutside ? fetch(event.request) : relay(event)
}

/** The service worker of a Storybook. A story may mock any URL, so it goes by who asks. */
export function startStoryRelay(): void {
  if (!navigator.locks) return
  handleLifecycle()
  void noteWindows()
  scope.addEventListener('fetch', (event) => {
    const { request, clientId, resultingClientId } = event
    if (resultingClientId && request.mode === 'navigate') windows.set(resultingClientId, undefined)
    // A story's page answers for itself.
    const isChild = resultingClientId && request.destination !== 'document' && !STORY_PAGE.test(request.url)
    if (isChild) event.waitUntil(noteChild(event))
    const isPagesCall = !request.destination && windows.has(clientId)
    if (!isPagesCall && request.url.startsWith('http') && !isForStorybook(request))
      event.respondWith(relayFromStory(event))
  })
}
