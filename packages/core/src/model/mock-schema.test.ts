import { createRequire } from 'node:module'
import { Ajv } from 'ajv'
import { expect, test } from 'vitest'
import { HTTP_RULES, STEP_RULES } from './mock-rules.ts'
import { RPC_RULES, RPC_STEP_RULES } from '../plugins/rpc/rules.ts'
import { RESOURCE_RULES } from '../sources/resources/options.ts'

const schema = createRequire(import.meta.url)('@mockdock/core/mock.schema.json')
const isValid = new Ajv({ strictTuples: false, allowUnionTypes: true }).compile(schema)

// A data file cannot hold a function, and so no WebSocket mock either.
const codeOnly = new Set(['response', 'ws', 'wrap', 'validate'])

test.for([
  // `resource` and `rpc` are offered while a new entry is still empty.
  ['mock', { ...HTTP_RULES, resource: true, rpc: true }],
  ['rpc', RPC_RULES],
  ['rpcStep', RPC_STEP_RULES],
  ['step', STEP_RULES],
  ['resource', RESOURCE_RULES],
  ['error', HTTP_RULES.error.fields],
] as const)('the schema has the fields of %s', ([name, rules]) => {
  const fields = Object.keys(rules!).filter((field) => !codeOnly.has(field))
  expect(new Set(Object.keys(schema.definitions[name].properties))).toEqual(new Set(fields))
})

const url = '/api/a'

test.for<[unknown]>([
  [{ $schema: './mock.schema.json', url, body: null }],
  [[{ url, method: ['get', 'PROPFIND'], delay: [1, 2], scene: ['a'], log: false }, { resource: url }]],
  [{ $schema: './mock.schema.json', anchors: {}, mocks: [{ url, validator: { query: { a: '1' } } }] }],
  [{ url, headers: { a: ['1', '2'] }, cookies: { a: '1', b: ['2', { httpOnly: false }], c: null } }],
  [{ url, seed: 7, template: { a: [{ $repeat: [1, 2], $item: { $if: 'index', $then: '{{ 1 }}' } }] } }],
  [{ url, sequence: [{ status: 202 }, { error: { fault: 'reset' } }], loop: true, throttle: 100 }],
  [{ url, proxy: { target: 'http://localhost:3000', rewrite: { '^/api': '' } }, patch: { a: null } }],
  [{ 'GET /api/a': [1], '/api/b': { id: 1 } }],
  [{ url, redirect: '/b', jsonp: 'cb', cache: true }],
  [{ resource: url, data: { $file: './a.csv' }, idKey: 'code', only: ['list', 'POST'], delay: 5 }],
  [[{ rpc: 'a.B/C', body: {}, trailers: { a: '1' }, sequence: [{ code: 14 }, { code: 'not_found' }] }]],
])('accepts %j', ([file]) => {
  expect(isValid(file) || isValid.errors).toBe(true)
})

test.for<[unknown, string]>([
  [{ body: 1 }, ''],
  [{ url, bdoy: 1 }, ''],
  [[{ url, status: 99 }], '/0/status'],
  [{ mocks: [{ url, delay: [1] }] }, '/mocks/0/delay'],
  [{ url, method: 'GET /api' }, '/method'],
  [{ url, template: { a: [{ $repeat: 2 }] } }, '/template/a/0'],
  [{ url, sequence: [{ url }] }, '/sequence/0'],
  [{ url, error: { fault: 'explode' } }, '/error/fault'],
  [{ url, proxy: 'localhost:3000' }, '/proxy'],
  [{ resource: url, data: [1] }, '/data/0'],
  [{ resource: url, body: 1 }, ''],
  [{ rpc: 'a.B/C', status: 404 }, ''],
  [{ rpc: 'a.B/C', code: 404 }, '/code'],
])('refuses %j', ([file, place]) => {
  expect(isValid(file)).toBe(false)
  expect(isValid.errors![0]!.instancePath).toBe(place)
})
