// Posts to each collection of OpenAPI documents, and reads the row back. Usage: node tests/round-trip.js DOCUMENT...
// It finds collections by itself and checks answers with another validator, so it shares no guess with the product.
import { readFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { Validator } from '@cfworker/json-schema'
import { createMockServer } from '@mockdock/core'
import { load } from 'js-yaml'

const UUID = '7c9e6679-7425-40de-944b-e07fc1f90ae7'
const BY_FORMAT = {
  uuid: UUID,
  uuid4: UUID,
  date: '2030-01-02',
  'date-time': '2030-01-02T03:04:05Z',
  uri: 'https://example.com/sent',
  email: 'sent@example.com',
}

const jsonOf = (holder) =>
  Object.entries(holder?.content ?? {}).find(([type]) => /json|\*/.test(type))?.[1].schema ?? holder?.schema
const leavesOf = (value, key) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([name, each]) => leavesOf(each, name))
    : [[key, value]]

/** OpenAPI 3.0's own keywords as JSON Schema. Formats are left out, since documents make up their own. */
function asJsonSchema(node) {
  if (typeof node !== 'object' || node === null) return node
  if (Array.isArray(node)) return node.map(asJsonSchema)
  const isDropped = (key, value) =>
    (/^(?:format|id|\$id)$/.test(key) && typeof value === 'string') ||
    (key.startsWith('exclusiveM') && typeof value === 'boolean') ||
    /^examples?$/.test(key) ||
    // Python's and Ruby's anchors, which JavaScript lacks.
    (key === 'pattern' && /\\[AzZ]/.test(typeof value === 'string' ? value : ''))
  const schema = Object.fromEntries(
    Object.entries(node).flatMap(([key, value]) =>
      isDropped(key, value) ? [] : [[key, asJsonSchema(value)]],
    ),
  )
  if (Array.isArray(node.required))
    schema.required = node.required.filter((name) => !node.properties?.[name]?.writeOnly)
  return node.nullable === true || node['x-nullable'] === true
    ? { anyOf: [schema, { type: 'null' }] }
    : schema
}

async function tryDocument(file) {
  const document = load(readFileSync(file, 'utf8'), { json: true })
  const follow = (node) =>
    node?.$ref
      ? follow(
          node.$ref
            .split('/')
            .slice(1)
            .reduce((parent, key) => parent?.[key.replaceAll('~1', '/')], document),
        )
      : (node ?? {})
  const parametersOf = (path, method) =>
    [...(document.paths[path].parameters ?? []), ...(document.paths[path][method].parameters ?? [])].map(
      follow,
    )
  const successOf = (path, method) =>
    Object.entries(document.paths[path][method].responses ?? {}).find(([code]) => code.startsWith('2'))?.[1]
  const shared = asJsonSchema({
    components: { schemas: document.components?.schemas ?? {} },
    definitions: document.definitions ?? {},
  })
  const validator = new Validator(
    {
      ...shared,
      properties: Object.fromEntries(
        Object.keys(document.paths).flatMap((path) =>
          ['get', 'post', 'put'].flatMap((method) =>
            document.paths[path][method]
              ? [[`${method} ${path}`, asJsonSchema(jsonOf(follow(successOf(path, method))) ?? {})]]
              : [],
          ),
        ),
      ),
    },
    '2020-12',
  )
  let count = 0

  function sample(given, name = '', depth = 0) {
    const schema = follow(given)
    const { allOf, oneOf = schema.anyOf, type = schema.properties ? 'object' : 'string' } = schema
    if (allOf)
      return allOf
        .concat({ properties: schema.properties ?? {} })
        .map((part) => sample(part, name, depth))
        .reduce((all, part) => (typeof all === 'object' ? { ...all, ...part } : all))
    if (oneOf && !schema.properties)
      return sample(
        oneOf.find((each) => each.type !== 'null'),
        name,
        depth,
      )
    if (schema.enum || 'const' in schema) return schema.enum?.[0] ?? schema.const
    const kind = [type].flat()[0]
    if (kind === 'array') return schema.minItems ? [sample(schema.items, name, depth + 1)] : []
    if (kind === 'boolean') return true
    if (kind === 'integer' || kind === 'number') return Math.max(1, schema.minimum ?? 1)
    if (kind === 'string') {
      if ((schema.format && schema.format !== 'string') || schema.pattern)
        return BY_FORMAT[schema.format] ?? schema.example
      return /(?:id|_at|At|created|updated)$/i.test(name)
        ? UUID
        : `sent${++count}`.padEnd(schema.minLength ?? 0, 'x').slice(0, schema.maxLength)
    }
    const isSent = ([field, each]) =>
      !(each.readOnly ?? follow(each).readOnly) &&
      (schema.required?.includes(field) ||
        (field !== 'id' && depth < 2 && !(depth > 0 && follow(each).properties)))
    return Object.fromEntries(
      Object.entries(depth > 5 ? {} : (schema.properties ?? {}))
        .filter(isSent)
        .map(([field, each]) => [field, sample(each, field, depth + 1)]),
    )
  }

  const server = createMockServer({
    cwd: import.meta.dirname,
    dir: 'none',
    openapi: { file: resolve(file), prefix: '/api' },
    log: 'error',
    inspector: false,
  })
  const misfits = []
  let answers = 0
  async function call(method, path, values, body) {
    const parameters = parametersOf(path, method)
    const usual = (name) =>
      sample(parameters.find((each) => each.name === name)?.schema ?? { type: 'integer' }, 'id') ?? 1
    const url = path.replace(/\{(.+?)\}/g, (_, name) => encodeURIComponent(values[name] ?? usual(name)))
    const response = await server.fetch(
      new Request(`http://localhost/api${url}`, {
        method,
        headers: { 'content-type': 'application/json', accept: 'application/json' },
        ...(body && { body: JSON.stringify(body) }),
      }),
    )
    const value = await response.json().catch(() => undefined)
    if (response.status >= 500) misfits.push(`${method} ${path}: ${JSON.stringify(value)}`)
    if (!response.ok || value === undefined || jsonOf(follow(successOf(path, method)))?.type === 'file')
      return undefined
    answers++
    const [error] = validator.validate({ [`${method} ${path}`]: value }).errors.slice(-1)
    if (error) misfits.push(`${method} ${path}: ${error.instanceLocation} ${error.error}`)
    return value
  }

  const paths = Object.keys(document.paths)
  const missed = []
  let collections = 0
  for (const path of paths.filter((each) => !/\}\/?$/.test(each))) {
    const method = document.paths[path].post ? 'post' : 'put'
    const rowPath = paths.find(
      (each) => each.replace(/\/\{[^/]+\}\/?$/, '') === path.replace(/\/$/, '') && each !== path,
    )
    const operation = document.paths[path][method]
    const schema =
      operation &&
      jsonOf(parametersOf(path, method).find((each) => each.in === 'body') ?? follow(operation.requestBody))
    const body = schema && sample(schema)
    // A collection has a path for one row, and some way to be read.
    const reads = [rowPath, path].filter((each) => document.paths[each]?.get)
    const texts = leavesOf(body).filter(([, value]) => /^sent\d+x*$/.test(value))
    if (!rowPath || reads.length === 0 || Array.isArray(body) || texts.length === 0) continue
    collections++
    const created = await call(method, path, {}, body)
    const param = /\{([^/]+)\}\/?$/.exec(rowPath)[1]
    const shallowFirst = (value) =>
      [value, ...Object.values(value ?? {})].flatMap((each) => Object.entries(each ?? {}))
    const known = [...shallowFirst(created), ...shallowFirst(body)].filter(
      ([, value]) => typeof value !== 'object',
    )
    const bare = (name) => name.toLowerCase().replaceAll(/[_-]/g, '')
    const key = [
      (name) => bare(name) === bare(param),
      (name) => bare(param).endsWith(bare(name)),
      (name) => /^(?:id|pk|uuid)$/.test(name),
    ]
      .map((test) => known.find(([name]) => test(name)))
      .find(Boolean)?.[1]
    const read = key === undefined ? reads.at(-1) : reads[0]
    const shown = leavesOf(await call('get', read, { [param]: key }))
    // Each text that was sent, and whose field the answer has, must be there.
    const comparable = texts.filter(([name]) => shown.some(([other]) => other === name))
    const lost = comparable.filter(([, text]) => !shown.some(([, value]) => value === text))
    if (comparable.length === 0 || lost.length > 0)
      missed.push(`${path}${lost.length > 0 ? ` (${lost.map(([name]) => name).join(', ')})` : ''}`)
  }
  for (const path of paths) if (document.paths[path].get) await call('get', path, {})
  await server.close()
  console.log(
    `${basename(file)}: ${collections - missed.length} of ${collections} read back; ${misfits.length} of ${answers} answers misfit`,
  )
  for (const line of [...missed, ...misfits].slice(0, 20)) console.log(`  ${line.slice(0, 200)}`)
}

for (const file of process.argv.slice(2)) await tryDocument(file)
