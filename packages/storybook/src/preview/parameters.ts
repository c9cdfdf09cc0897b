import type { MockHttpItem, MockWebsocketItem } from '@mockdock/core'

/** What MSW's `http`, `graphql`, `sse` and `ws` make. */
interface MswHandler {
  run(...given: never[]): unknown
}

interface WrittenResource {
  resource: string
  data?: readonly object[]
  [option: string]: unknown
}

export type StoryMock = MockHttpItem | MockWebsocketItem | WrittenResource | MswHandler

/** Storybook lets a list replace the one of the level above, and merges lists that have names. */
interface NamedMocks {
  [name: string]: readonly StoryMocks[] | MswHandler | null | false | undefined
}

export type StoryMocks = StoryMock | readonly StoryMocks[] | NamedMocks

/** The parameter `mockdock` of a project, a component or a story. */
export interface MockdockParameters {
  /** The scenes that are active. Default: the `activeScene` option. */
  scenes?: string | readonly string[]
  /** Mocks that answer before those of the files. Default: none. */
  use?: readonly StoryMocks[] | NamedMocks
}

export interface Wanted {
  scenes: readonly string[] | undefined
  mocks: object[]
}

const FIELDS = ['scenes', 'use']
const MOCK_KEYS = ['url', 'graphql', 'rpc', 'resource']

function refuse(issue: string): never {
  throw new TypeError(`[mockdock] ${issue}`)
}

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'a list' : `a ${typeof value}`)

/** A named list may be called `graphql` too, but a mock's is text. */
function isNamedLists(value: object): boolean {
  const entries = Object.entries(value)
  const isUrl = ([key, member]: [string, unknown]): boolean =>
    MOCK_KEYS.includes(key) && (typeof member === 'string' || member instanceof RegExp)
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    !entries.some(isUrl) &&
    entries.every(([, member]) => !member || typeof member === 'object')
  )
}

export function listMocks(given: unknown): object[] {
  if (given == null || given === false) return []
  if (typeof given !== 'object')
    refuse(
      `use takes mocks such as { url: '/api/users', status: 500 }, or MSW handlers, not ${kindOf(given)}.`,
    )
  return Array.isArray(given) || isNamedLists(given) ? Object.values(given).flatMap(listMocks) : [given]
}

/** Storybook merges plain objects, so the fields of a component's mock would mix with those of a story's. */
function refuseBareMock(given: unknown): void {
  if (!given || Object.getPrototypeOf(given) !== Object.prototype) return
  if (!isNamedLists(given))
    refuse(
      `parameters.mockdock.use has a mock outside a list. Write use: [{ url: '/api/users', status: 500 }].`,
    )
  Object.values(given).forEach(refuseBareMock)
}

export function listScenes(given: unknown): string[] {
  const scenes = [given].flat()
  if (!scenes.every((scene) => typeof scene === 'string'))
    refuse(`scenes must be a name or a list of names, such as ['empty'].`)
  return scenes
}

/** `msw` is the parameter of msw-storybook-addon, whose stories then need no edit. */
export function readParameters({ mockdock, msw }: Record<string, unknown>): Wanted {
  const given = mockdock ?? {}
  if (typeof given !== 'object' || Array.isArray(given))
    refuse(
      `parameters.mockdock must be an object such as { scenes: ['empty'], use: [] }, not ${kindOf(given)}.`,
    )
  const unknown = Object.keys(given).find((name) => !FIELDS.includes(name))
  if (unknown) refuse(`parameters.mockdock has the unknown field "${unknown}". It takes scenes and use.`)
  const { scenes, use } = given as MockdockParameters
  refuseBareMock(use)
  const handlers = Array.isArray(msw) ? msw : (msw as { handlers?: unknown } | undefined)?.handlers
  return { scenes: scenes == null ? undefined : listScenes(scenes), mocks: listMocks([use, handlers]) }
}
