import { createServer } from 'node:http'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { buildSchema, introspectionFromSchema } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { createProject, forTarget, mockdock, startApp } from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { asker, graphqlFile, schema } from './harbour.ts'

const introspection = JSON.stringify({ data: introspectionFromSchema(buildSchema(schema)) })
const check = (files, source = 's.graphql') => mockdock(createProject(files), ['check', '--graphql', source])

forTarget('cli', 'the graphql option', (cli) => {
  test('joins the files of a glob as people write them, and Save as mock writes defineGraphql', async () => {
    const app = await startApp(cli, {
      options: { graphql: { schema: 'api/**/*.graphql', url: '/api/gql' } },
      files: {
        'api/a.graphql':
          '\ufeffextend type Query { boat(id: ID): Boat }\r\ntype Boat @key(fields: "id") { id: ID! }',
        'api/more/b.graphql': 'type Query { motto: String }\ntype Boat { id: ID!, title: String }',
        'api/more/operation.graphql': 'query Motto { motto }',
        'api/empty.graphql': '# Nothing yet',
      },
    })
    const json = {
      operationName: 'Boat',
      query: 'query Boat($id: ID) { motto boat(id: $id) { id title } }',
      variables: { id: 'x' },
    }
    const made = await app.post('/api/gql', { json })
    expect(made.json.data.boat).toEqual({ id: 'x', title: expect.any(String) })

    const control = new Control(app)
    const { file } = await control.json('POST', `requests/${(await control.last()).id}/save`, {})
    expect(app.read(file)).toMatch(
      /defineGraphql\('Boat', \{\n {2}validator: \{ variables: \{ id: 'x' \} \},\n {2}data:|graphql: 'Boat'/,
    )
    await expect
      .poll(async () => await app.post('/api/gql', { json }))
      .toMatchObject({ mock: file, json: made.json })
  })

  test('fetches a URL with its headers, and keeps a copy for when that fails', async () => {
    const server = createServer((request, response) =>
      response.end(request.headers.token === 'abc' ? introspection : '{}'),
    )
    onTestFinished(() => void server.close())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`
    const app = await startApp(cli, { options: { graphql: { schema: url, headers: { token: 'abc' } } } })
    expect((await asker(app)('{ motto }')).data).toEqual({ motto: expect.any(String) })
    server.close()
    await app.restart()
    await app.log.waitFor('Its last good copy is used')
    expect((await asker(app)('{ motto }')).data).toEqual({ motto: expect.any(String) })
  })

  test('resolvers wait for a schema that does not load', async () => {
    const resolvers = graphqlFile(`defineResolvers({ Query: { a: () => 1 } })`)
    const { output } = await check({ 's.graphql': 'type Query {', 'mock/a.mock.ts': resolvers })
    expect(output).toContain('not served until the schema loads')
    expect(output).not.toContain('gives no mock')
  })

  test('list shows operations, from an introspection result', async () => {
    const root = createProject({
      's.json': introspection,
      'mock/a.mock.ts': graphqlFile(`defineGraphql('Boat')`),
    })
    expect((await mockdock(root, ['list', '--graphql', 's.json'])).output).toMatch(
      /\/graphql any operation[^]*\/graphql Boat/,
    )
  })

  test.for([
    [{ 's.graphql': 'type Query {\n  a: Int\n  b\n}' }, 's.graphql:4:1: Syntax Error'],
    [{ 's.graphql': 'type Boat { a: Int }' }, 'no type Query'],
    [{}, 'there is no such file'],
  ] as const)('check fails on %j', async ([files, words]) => {
    const { exit, output } = await check(files)
    expect([exit, output]).toEqual([1, expect.stringContaining(words)])
  })

  test('check names the line of each fault in a mock', async () => {
    const mocks = graphqlFile(
      `defineGraphql('Boat', { errors: 'no' }),\n defineResolvers({\n Query: { moto: () => 1 } })`,
    )
    const { output } = await check({ 's.graphql': schema, 'mock/a.mock.ts': mocks })
    expect(output).toMatch(/a\.mock\.ts:3 has an invalid errors/)
    expect(output).toMatch(/a\.mock\.ts:4 has a resolver for "Query\.moto".*Did you mean "motto"/)
  })
})

forTarget('vite', 'the graphql option in Vitest', () => {
  test('gives each test its own rows and added mocks', async () => {
    const cwd = createProject({
      's.graphql': schema,
      'vite.config.js': `import { mockDevServerPlugin } from '@mockdock/vite'
export default { plugins: [mockDevServerPlugin({ graphql: 's.graphql' })] }`,
      'boats.test.js': `import { defineGraphql } from '@mockdock/vite'
import { useMocks } from '@mockdock/vite/vitest'
import { expect, test } from 'vitest'
const mocks = useMocks()
const ask = async (query) => {
  const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify({ query }) }
  return (await (await fetch('/graphql', init)).json()).data
}
const query = 'query Home { motto boats { totalCount } }'
test('changes', async () => {
  await mocks.use(defineGraphql('Home', { data: { motto: 'added' } }))
  await ask('mutation { createBoat(input: {}) { boat { id } } }')
  expect(await ask(query)).toEqual({ motto: 'added', boats: { totalCount: 43 } })
})
test('starts again', async () => expect(await ask(query)).toEqual({ motto: expect.not.stringMatching('added'), boats: { totalCount: 42 } }))`,
    })
    const { exit, output } = await run({
      args: [binOf(currentHome, 'vitest'), 'run'],
      cwd,
      env: { NO_COLOR: '1' },
    })
    expect([exit, output]).toEqual([0, expect.stringContaining('2 passed')])
  })
})
