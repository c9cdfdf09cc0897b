// One project for each feature, at any size, with a call that only that feature can answer.
import { graphqlSchema, openApiDocument, protoFile } from './contracts.js'
import { withPackage, withTool, writeProject } from './project.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const filesOf = (count, make) => Object.fromEntries(times(count, make))
const post = (body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
})
const rowsOf = (count) =>
  times(count, (index) => ({
    id: index + 1,
    name: `Parcel ${index + 1}`,
    city: ['Oslo', 'Lima', 'Pune'][index % 3],
    weight: (index * 37) % 1000,
    tags: ['fragile'],
  }))

/** `size` is the smaller of the two that are measured. `peer` names a tool of `contenders.js` that reads the same files. */
export const FEATURES = [
  {
    name: 'mocks in code',
    size: 300,
    peer: 'vite-plugin-mock-dev-server',
    files: (count) =>
      filesOf(count / 10, (file) => [
        `mock/r${file}.mock.ts`,
        `export default [${times(10, (mock) => `{ url: '/api/r${file}/m${mock}/:id', body: ({ params }) => ({ got: params.id }) }`).join(',\n')}]`,
      ]),
    call: (count) => ({ path: `/api/r${count / 10 - 1}/m9/7`, answer: '"got":"7"' }),
  },
  {
    name: 'templates with Faker',
    size: 300,
    tools: ['@faker-js/faker'],
    files: (count) =>
      filesOf(count / 10, (file) => [
        `mock/t${file}.mock.yaml`,
        times(
          10,
          (mock) => `- url: /api/t${file}/m${mock}/:id
  template:
    got: '{{ params.id }}'
    members: { $repeat: 3, $item: { name: '{{ faker.person.fullName() }}' } }\n`,
        ).join(''),
      ]),
    call: (count) => ({ path: `/api/t${count / 10 - 1}/m9/7`, answer: '"got":"7"' }),
  },
  {
    name: 'route files',
    size: 300,
    files: (count) =>
      filesOf(count, (file) => [`mock/routes/api/r${file % 30}/m${file}.get.json`, `{ "got": ${file} }`]),
    call: () => ({ path: '/api/r7/m7', answer: '"got":7' }),
  },
  {
    name: 'MSW handlers',
    size: 300,
    peer: 'MSW',
    options: { include: 'handlers.js' },
    files: (count) => ({
      'mock/handlers.js': `import { http, HttpResponse } from 'msw'
export const handlers = [${times(count, (mock) => `http.get('*/api/m${mock}/:id', ({ params }) => HttpResponse.json({ got: params.id }))`).join(',\n')}]`,
    }),
    tools: ['msw'],
    call: (count) => ({ path: `/api/m${count - 1}/7`, answer: '"got":"7"' }),
  },
  {
    name: 'rows of a resource',
    size: 5000,
    files: (count) => ({
      'mock/parcels.json': JSON.stringify(rowsOf(count)),
      'mock/parcels.mock.ts': `import { defineResource } from '@mockdock/vite'
import data from './parcels.json'
export default defineResource('/api/parcels', { data })`,
    }),
    call: () => ({ path: '/api/parcels?city=Lima&_page=1&_limit=20', answer: '"Parcel 2"' }),
  },
  {
    name: 'rows of a database',
    size: 5000,
    peer: 'json-server',
    options: { database: { file: 'db.json', prefix: '/api' } },
    files: (count) => ({ 'db.json': JSON.stringify({ parcels: rowsOf(count) }) }),
    call: () => ({ path: '/api/parcels?city=Lima&_page=1&_limit=20', answer: '"Parcel 2"' }),
  },
  {
    name: 'OpenAPI operations',
    size: 200,
    peer: 'Prism',
    packages: ['openapi'],
    options: { openapi: 'openapi.yaml' },
    files: (count) => ({ 'openapi.yaml': openApiDocument(count / 5) }),
    call: (count) => ({ path: `/api/things${count / 5 - 1}/1`, answer: '"createdAt":' }),
  },
  {
    name: 'GraphQL types',
    size: 140,
    peer: '@graphql-tools/mock',
    packages: ['graphql'],
    options: { graphql: 'schema.graphql' },
    files: (count) => ({ 'schema.graphql': graphqlSchema(count / 7) }),
    call: () => ({
      path: '/graphql',
      init: post({ query: '{ things3(first: 2) { edges { node { name owner { slug } } } } }' }),
      answer: '"slug":',
    }),
  },
  {
    name: 'RPC methods',
    size: 60,
    packages: ['rpc'],
    options: { proto: 'protos' },
    files: (count) => filesOf(count / 2, (file) => [`protos/v${file}.proto`, protoFile(file)]),
    call: () => ({ path: '/shop.v7.Things/ListThings', init: post({}), answer: '"things":' }),
  },
  {
    name: 'recordings',
    size: 300,
    options: { replay: true },
    files: (count) =>
      filesOf(count, (id) => [
        `mock/.recordings/${id}.json`,
        JSON.stringify({
          version: 1,
          request: { method: 'GET', pathname: `/api/items/${id}`, query: {} },
          response: { status: 200, headers: { 'content-type': 'application/json' }, json: { got: id } },
        }),
      ]),
    call: () => ({ path: '/api/items/7', answer: '"got":7' }),
  },
]

/** A fresh project of one feature, whose options are in the command's config file. */
export function featureProject(feature, count, moreFiles = () => ({})) {
  const options = { log: 'error', ...feature.options }
  const project = { options, ...feature.call(count) }
  const root = writeProject('feature', {
    'mock/.keep': '',
    'mockdock.config.json': JSON.stringify(options),
    ...feature.files(count),
    ...moreFiles(project),
  })
  for (const name of ['core', 'vite', ...(feature.packages ?? [])]) withPackage(root, name)
  for (const name of feature.tools ?? []) withTool(root, name)
  return { root, ...project }
}
