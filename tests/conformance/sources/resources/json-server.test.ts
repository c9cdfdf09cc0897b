import { once } from 'node:events'
import type { Server } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Client } from '../../../harness/client.ts'
import { forOneTarget, useApp } from '../../../harness/index.ts'

const jsonServer = createRequire(import.meta.url)('json-server')

const words = ['ada', 'Ada', 'bo', 'Bo Li', 'çelik', 'Zed', '10', '9', '']
const orNothing = <T>(value: fc.Arbitrary<T>) => fc.oneof({ weight: 5, arbitrary: value }, fc.constant(null))

// Ties, nulls and missing fields are where two implementations part.
const rows = fc
  .sample(
    fc.record(
      {
        name: orNothing(fc.constantFrom(...words)),
        age: orNothing(fc.integer({ min: -2, max: 12 })),
        active: fc.boolean(),
        born: fc.constantFrom('1999-12-31', '2000-01-01', '2024-02-29'),
        tags: fc.subarray(['red', 'green']),
        home: orNothing(fc.record({ city: fc.constantFrom('Oslo', 'Lima'), zip: fc.nat(3) })),
      },
      { requiredKeys: ['active', 'born'] },
    ),
    { seed: 7, numRuns: 45 },
  )
  .map((row, index) => ({ id: index + 1, ...row }))

const field = fc.constantFrom('id', 'name', 'age', 'active', 'born', 'home.city', 'home.zip', 'tags', 'nope')
// Nothing here means anything in a regular expression, which json-server's _like is and ours only in part.
const value = fc.constantFrom(
  ...words,
  '0',
  '1',
  '3',
  '-1',
  'true',
  'false',
  'Oslo',
  'o',
  'red',
  '2000-01-01',
)
const number = fc.constantFrom('0', '1', '2', '3', '7', '50', '-2', 'x', '')

const filter = fc
  .tuple(
    field,
    fc.constantFrom('', '_gte', '_lte', '_ne', '_like'),
    fc.array(value, { minLength: 1, maxLength: 3 }),
  )
  // json-server does not look inside a list. That is compared below, through each of its places.
  .filter(([name, operator]) => name !== 'tags' || operator === '_like')
  .map(([name, operator, values]) => values.map((text) => [name + operator, text]))
const commaList = (item: fc.Arbitrary<string>) => fc.array(item, { minLength: 1, maxLength: 3 }).map(String)
const controls = fc.record(
  {
    q: value,
    _sort: commaList(field),
    _order: commaList(fc.constantFrom('asc', 'desc', 'DESC')),
    _page: number,
    _limit: number,
    _start: number,
    _end: number,
  },
  { requiredKeys: [] },
)
const queries = fc
  .tuple(fc.array(filter, { maxLength: 2 }), controls)
  .map(([filters, rest]) => String(new URLSearchParams([...filters.flat(), ...Object.entries(rest)])))

const examples = [
  '',
  'name=ada',
  'id=3&id=1&id=40',
  'home.city=Oslo&active=true',
  'tags.0=green',
  'tags[0]=red,green',
  'tags=red,green',
  'tags=',
  'tags_ne=red,green',
  'tags.length=2',
  'id[]=3&id[]=1',
  'age_gte=3&age_lte=10',
  'born_gte=2000-01-01',
  'name_ne=ada&name_ne=bo',
  'name_like=AD&name_like=ze',
  'q=OSL',
  'q=green&q=red',
  'q=false',
  'unknown=1&_=1700000000&callback=',
  '_sort=age,name&_order=desc,asc',
  '_sort=home.city',
  '_page=1',
  '_page=2&_limit=20&_sort=name',
  '_page=5',
  '_page=6',
  '_page=1&_limit=100',
  '_start=5&_limit=3',
  '_start=5',
  // What react-admin's provider sends.
  '_end=25&_order=DESC&_sort=id&_start=0',
]

const reference = new Client()
let server: Server

beforeAll(async () => {
  server = jsonServer
    .create()
    .use('/api', jsonServer.router({ rows: structuredClone(rows) }))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  reference.port = (server.address() as AddressInfo).port
})
afterAll(() => void server.close())

forOneTarget('a list answers as json-server 0.17 does', (target) => {
  const app = useApp(target, {
    files: { 'mock/rows.mock.json': JSON.stringify({ resource: '/api/rows', data: rows }) },
    options: { prefix: '/api' },
  })

  async function compare(query: string) {
    const [ours, theirs] = await Promise.all([
      app.get(`/api/rows?${query}`),
      reference.get(`/api/rows?${query}`),
    ])
    expect([ours.status, theirs.status]).toEqual([200, 200])
    expect(ours.json).toEqual(theirs.json)
    // json-server counts only a sliced list.
    expect(ours.headers['x-total-count']).toBe(theirs.headers['x-total-count'] ?? String(theirs.json.length))
    // With no page number or a negative size, json-server's links lead nowhere.
    if (/_page=(?![1-9])|_limit=-/.test(query)) return
    expect(linksOf(ours.headers.link, app.url)).toEqual(linksOf(theirs.headers.link, reference.url))
  }

  test.for(examples)('?%s', compare)

  test.for(['=red', '=green', '=red&tags=green', '_gte=h', '_lte=h'])(
    '?tags%s finds the rows that json-server finds at any place of the list',
    async (condition) => {
      const idsOf = async (client: Client, query: string): Promise<number[]> =>
        (await client.get(`/api/rows?${query}`)).json.map((row: any) => row.id)
      const query = `tags${condition}`
      const theirs = await Promise.all(
        [0, 1].map((at) => idsOf(reference, query.replaceAll('tags', `tags.${at}`))),
      )
      expect(theirs.flat()).not.toEqual([])
      expect(new Set(await idsOf(app, query))).toEqual(new Set(theirs.flat()))
    },
  )

  test('generated queries', () =>
    fc.assert(fc.asyncProperty(queries, compare), {
      seed: Number(process.env.MOCKDOCK_SEED ?? 17),
      numRuns: Number(process.env.MOCKDOCK_RUNS ?? 150),
    }))
})

/** Each relation with its path and query, which must be on `origin`. */
function linksOf(header: unknown, origin: string) {
  return [...String(header).matchAll(/<([^>]*)>; rel="(\w+)"/g)].map(([, href, relation]) => {
    const url = new URL(href!, origin)
    expect(url.origin).toBe(origin)
    return [relation, url.pathname, ...url.searchParams]
  })
}
