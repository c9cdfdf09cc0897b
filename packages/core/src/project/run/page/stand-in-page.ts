import type { Slot } from '../../../engine/state.ts'
import { memoryStorage } from './memory-storage.ts'
import { pageUrl, sendCookie, visitHeader } from './visits.ts'

// Enough of a page for an app's modules to load. Nothing is shown, no event fires, and it never navigates.

const ignore = (): void => {}

const URL_PARTS = [
  'href',
  'origin',
  'protocol',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const

const EVENT_TARGET = { addEventListener: ignore, removeEventListener: ignore, dispatchEvent: () => true }

const EMPTY_TREE = {
  querySelector: () => null,
  querySelectorAll: () => [],
  getElementsByTagName: () => [],
  getElementsByClassName: () => [],
}

function createLocation(): object {
  const location = { assign: ignore, replace: ignore, reload: ignore, toString: () => pageUrl().href }
  for (const part of URL_PARTS)
    Object.defineProperty(location, part, { get: () => pageUrl()[part], set: ignore, enumerable: true })
  return location
}

function createElement(): object {
  return {
    ...EVENT_TARGET,
    ...EMPTY_TREE,
    style: { setProperty: ignore, removeProperty: ignore, getPropertyValue: () => '' },
    dataset: {},
    classList: { add: ignore, remove: ignore, toggle: () => false, contains: () => false },
    getAttribute: () => null,
    setAttribute: ignore,
    removeAttribute: ignore,
    appendChild: (child: unknown) => child,
    append: ignore,
    remove: ignore,
  }
}

function createDocument(location: object): object {
  return {
    ...EVENT_TARGET,
    ...EMPTY_TREE,
    location,
    title: '',
    referrer: '',
    readyState: 'complete',
    visibilityState: 'visible',
    documentElement: Object.assign(createElement(), { lang: '' }),
    head: createElement(),
    body: createElement(),
    createElement,
    getElementById: () => null,
    get baseURI() {
      return pageUrl().href
    },
    get URL() {
      return pageUrl().href
    },
    get cookie() {
      return visitHeader('cookie') ?? ''
    },
    set cookie(cookie: string) {
      sendCookie(cookie)
    },
  }
}

function languages(): string[] {
  return visitHeader('accept-language')?.match(/(?<![;\w])[a-z]{2,3}(?:-\w+)*/gi) ?? ['en-US']
}

function createNavigator(): object {
  return {
    onLine: true,
    cookieEnabled: true,
    platform: '',
    maxTouchPoints: 0,
    hardwareConcurrency: 1,
    get userAgent() {
      return visitHeader('user-agent') ?? 'Mockdock'
    },
    get language() {
      return languages()[0]
    },
    get languages() {
      return languages()
    },
  }
}

/** Handlers compare a `readyState` with these, and Node 20 has no such class. */
export const LACKING =
  'WebSocket' in globalThis ? {} : { WebSocket: { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 } }

/** What a window has and Node lacks. What a module puts on `window` lies here too. */
export const PAGE: Slot<Record<PropertyKey, unknown>> = () => {
  const location = createLocation()
  return {
    ...EVENT_TARGET,
    ...LACKING,
    get location() {
      return location
    },
    set location(_url) {},
    get origin() {
      return pageUrl().origin
    },
    document: createDocument(location),
    navigator: createNavigator(),
    localStorage: memoryStorage(),
    sessionStorage: memoryStorage(),
    history: { state: null, length: 1, pushState: ignore, replaceState: ignore },
    innerWidth: 1024,
    innerHeight: 768,
    devicePixelRatio: 1,
    matchMedia: (media: string) => ({
      ...EVENT_TARGET,
      media,
      matches: false,
      addListener: ignore,
      removeListener: ignore,
    }),
  }
}
