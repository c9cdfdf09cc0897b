// The parts of a service worker's globals that are used here. TypeScript's own clash with those of a page.

export interface Client {
  id: string
  type: 'window' | 'worker' | 'sharedworker'
  frameType: 'top-level' | 'nested' | 'auxiliary' | 'none'
  url: string
  postMessage(message: unknown, transfer?: Transferable[]): void
}

export interface LastingEvent extends Event {
  waitUntil(work: Promise<unknown>): void
}

export interface FetchEvent extends LastingEvent {
  request: Request
  clientId: string
  resultingClientId: string
  respondWith(response: Promise<Response>): void
}

interface Events {
  install: LastingEvent
  activate: LastingEvent
  message: LastingEvent & { data: unknown }
  fetch: FetchEvent
}

export const scope = globalThis as unknown as {
  registration: ServiceWorkerRegistration
  clients: {
    get(id: string): Promise<Client | undefined>
    /** The windows, the last focused first. */
    matchAll(options?: { includeUncontrolled: boolean }): Promise<Client[]>
    claim(): Promise<void>
  }
  skipWaiting(): Promise<void>
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void
}

export const sleep = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms))
