import { expect, test } from 'vitest'
import { readParameters } from './parameters.ts'

const users = { url: '/api/users', status: 500 }
const me = { url: '/api/me', body: {} }

class Handler {
  run(): void {}
}

test('a story without parameters keeps the scenes of the options', () => {
  expect(readParameters({})).toEqual({ scenes: undefined, mocks: [] })
  expect(readParameters({ mockdock: { scenes: [] } }).scenes).toEqual([])
  expect(readParameters({ mockdock: { scenes: 'empty' } }).scenes).toEqual(['empty'])
})

test('named lists keep their order, and null takes one out', () => {
  const use = { graphql: [users], team: null, url: [[me]] }
  expect(readParameters({ mockdock: { use } }).mocks).toEqual([users, me])
})

test("each form of msw-storybook-addon's parameter is read, after use", () => {
  const handler = new Handler()
  for (const msw of [[handler], { handlers: [handler] }, { handlers: { one: handler, none: null } }])
    expect(readParameters({ mockdock: { use: [users] }, msw }).mocks).toEqual([users, handler])
})

test.for([
  [[users], 'parameters.mockdock must be an object'],
  [{ scene: 'empty' }, 'the unknown field "scene"'],
  [{ scenes: [1] }, 'scenes must be a name or a list of names'],
  [{ use: [() => users] }, 'not a function'],
  [{ use: users }, 'a mock outside a list'],
  [{ use: { users } }, 'a mock outside a list'],
] as const)('refuses %j', ([mockdock, message]) => {
  expect(() => readParameters({ mockdock })).toThrow(message)
})
