import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forOneDevServer, useApp } from '../../harness/index.ts'
import { asker, graphqlFile } from './harbour.ts'

forOneDevServer('defineGraphql with no schema', (target) => {
  const app = useApp(target, {
    proxy: ['/graphql', '/api'],
    files: {
      'mock/boats.mock.ts': graphqlFile(`
        defineGraphql('Boat', { data: ({ variables }) => ({ boat: { id: variables.id } }) }),
        defineGraphql({ definitions: [{ kind: 'OperationDefinition', name: { value: 'Ports' } }] }, { url: '/api/gql', data: { ports: [] } }),
        defineGraphql('Tide', { *data() { yield { tide: 1 } } }),
        { url: '/graphql', validator: { body: { operationName: 'Plain' } }, body: { data: 'plain' } },`),
      'mock/data.mock.json': '{ "graphql": "Motto", "data": { "motto": "Ahoy" } }',
    },
  })
  const ask = asker(app)
  const control = new Control(app)

  test('finds an operation by the name in its query, at its own url, and in a data file', async () => {
    const query = '# query Other\nfragment f on Boat { id } query Boat($id: ID = "{") { boat { ...f } }'
    expect(await ask(query, { id: 1 })).toEqual({ data: { boat: { id: 1 } } })
    expect(await asker(app, '/api/gql')('query Ports { ports }')).toEqual({ data: { ports: [] } })
    expect((await app.get('/graphql?operationName=Motto')).json).toEqual({ data: { motto: 'Ahoy' } })
    expect((await app.post('/graphql', { json: { operationName: 'Plain' } })).json).toEqual({ data: 'plain' })
  })

  test('streams a subscription', async () => {
    const headers = { accept: 'text/event-stream' }
    const { text } = await app.post('/graphql', { json: { query: 'subscription Tide { tide }' }, headers })
    expect(text).toContain('data: {"data":{"tide":1}}')
  })

  test.for(['{ "query": "query Bot { a }" }', '[ { "query": "{ a }" } ]', '[]'])(
    'sends %s on to the proxy as it came',
    async (body) => {
      await app.post('/graphql', { body, headers: { 'content-type': 'application/json' } })
      expect(String(app.backend.last.body)).toBe(body)
    },
  )

  test('has the nearest operation as its first near miss', async () => {
    await ask('query Bot { a }')
    const { operation, nearMisses } = await control.last()
    expect([operation.name, nearMisses[0].reason]).toEqual([
      'Bot',
      expect.stringMatching(/Bot.*wanted.*Boat/),
    ])
  })

  test('sends no part of a batch on when a mock has answered another', async () => {
    const { json } = await app.post('/graphql', {
      json: [{ operationName: 'Motto' }, { operationName: 'Other' }],
    })
    expect(json).toEqual([
      { data: { motto: 'Ahoy' } },
      { errors: [{ message: expect.stringContaining('No mock answers') }] },
    ])
  })
})
