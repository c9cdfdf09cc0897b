import { urlOf, type Link } from './link.ts'
import { catchNew, lookAlike, passEvents } from './stand-in.ts'

/** On a first visit, and after a hard reload, the relay worker takes a moment. Calls and Web Workers wait for it, and media load again. */
export function waitForRelay(link: Link, started: Promise<void>): void {
  // So all that the app shows of its data, such as images and fonts, is relayed.
  link.relayStarted = started

  /** Those that were still loading when the worker took over. */
  let late: Set<unknown> | undefined
  void started.then(() => (late = new Set([...document.images].filter(({ complete }) => !complete))))
  addEventListener(
    'error',
    (event) => {
      const element = event.target as HTMLImageElement
      const isMissed = late?.delete(element) ?? /^(?:IMG|VIDEO|AUDIO)$/.test(element.tagName)
      if (!isMissed || !link.reaches(urlOf(element.currentSrc))) return
      event.stopImmediatePropagation()
      void started.then(() => element.setAttribute('src', element.getAttribute('src') ?? ''))
    },
    true,
  )

  // A Web Worker starts when its calls can be relayed. A blob's URL may not last that long.
  const native = Worker
  // oxlint-disable-next-line typescript/unbound-method
  const { postMessage, terminate } = native.prototype
  globalThis.Worker = catchNew(native, ([url, options], kind) => {
    if (late || !urlOf(url)?.href.startsWith(`${location.origin}/`)) return undefined
    const real = started.then(() => passEvents(new native(url, options), worker))
    const worker = lookAlike(kind, {
      postMessage(message: unknown, given: any) {
        const transfer = given?.transfer ?? (Array.isArray(given) ? given : [])
        const [copy, moved] = structuredClone([message, transfer], { transfer })
        void real.then((target) => postMessage.call(target, copy, moved))
      },
      terminate: () => void real.then((target) => terminate.call(target)),
    })
    return worker
  })
}
