import type { MockHttpItem, MockItem, MockOptions, MockWebsocketItem } from './mock.ts'

type ItemFor<Url> = MockHttpItem<Url> | MockWebsocketItem<Url>

export interface DefineMock {
  <const Url extends string | RegExp>(mock: MockHttpItem<Url>): MockHttpItem
  <const Url extends string | RegExp>(mock: MockWebsocketItem<Url>): MockWebsocketItem
  <const Urls extends readonly (string | RegExp)[]>(mocks: {
    [Index in keyof Urls]: ItemFor<Urls[Index]>
  }): MockOptions
  (mocks: readonly MockItem[]): MockOptions
  /** In a route file or a route map, which gives the url. */
  (mock: Omit<MockHttpItem, 'url'>): MockHttpItem
  (mock: Omit<MockWebsocketItem, 'url'>): MockWebsocketItem
  (mocks: readonly Omit<MockHttpItem, 'url'>[]): MockHttpItem[]
}

// Tells a faulty mock, which gets an error, from exported data that happens to have a `url`.
const declared = new WeakSet<object>()

export function isDeclaredMock(value: object): boolean {
  return declared.has(value)
}

function declare<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) declared.add(value)
  // They stay ours when the list is spread into another tool's.
  if (Array.isArray(value)) value.forEach(declare)
  return value
}

/** Gives one mock, or a list of them, its types. */
export const defineMock = declare as DefineMock

/** Makes a `defineMock` that passes each mock through `transform`, which changes it or returns another. */
export function createDefineMock(
  transform: (mock: MockItem & { url: string }) => MockItem | void,
): DefineMock {
  const apply = (mock: MockItem): MockItem => transform(mock as MockItem & { url: string }) || mock
  return ((input: MockItem | MockItem[]) =>
    declare(Array.isArray(input) ? input.map(apply) : apply(input))) as DefineMock
}
