import type { OperationRole } from '@mockdock/core/adapter'
import { holds, type AccountKind } from './accounts.ts'
import { effectOf } from './effects.ts'
import type { Endpoint } from './endpoint.ts'
import { isIdName, rowParamOf, shownBy, type Resources } from './find-resources.ts'
import { PASSWORD, spelledAs, stemOf, withoutId } from './names.ts'
import { isThing, overlapOf, payloadOf, rowIn, type Payload } from './payload.ts'
import type { Resource } from './resource.ts'
import type { Role } from './role.ts'
import { allNames } from './view.ts'

const WRITES: Record<string, Role['kind']> = { POST: 'update', PUT: 'replace', PATCH: 'update', SAVE: 'save' }

/** The row in a request's body. Most of what it sends must be the row's, or it may ask for something else. */
function inputOf(
  { request, noun, param, status, response }: Endpoint,
  resource: Resource,
): Payload | undefined {
  const input = request && rowIn(request, noun, resource.names)
  if (!input) return undefined
  const output = response && rowIn(response, noun, resource.names)
  const isSure = status === 201 || (output && resource.isShownBy(output.view))
  if (isSure) return input
  // In `{ boat, crewToRemove }`, the boat only says whose crew is meant.
  const isBeside = input.path.length > payloadOf(request, noun, '*').path.length
  if (isBeside && !param && input.view.names.includes(resource.key)) return undefined
  const least = Math.min(allNames(input.view).length, resource.names.length) / 2
  return overlapOf(input.view, resource.names) >= least ? input : undefined
}

/** Where an answer shows the row: all of it, or a part such as its id. */
function outputOf({ response, noun }: Endpoint, resource: Resource): Payload | undefined {
  const output = response && rowIn(response, noun, [...resource.names, `${resource.name}Id`])
  if (!output || !isThing(output.view)) return undefined
  return resource.isShownBy(output.view) ||
    output.view.names.some(isIdName) ||
    overlapOf(output.view, resource.names) * 2 >= output.view.names.length
    ? output
    : undefined
}

function roleOn(endpoint: Endpoint, kind: Role['kind'], resource: Resource, param?: string): Role {
  const row = resource.isSingleton ? 'path' : param ? { param, by: resource.fieldFor(param) } : undefined
  if (kind === 'list') return { kind, endpoint, resource, output: shownBy(endpoint) }
  const isRead = kind === 'read' || kind === 'me'
  const input = isRead || kind === 'delete' ? undefined : inputOf(endpoint, resource)
  return {
    kind,
    endpoint,
    resource,
    row,
    input,
    output: (isRead ? shownBy(endpoint) : undefined) ?? outputOf(endpoint, resource),
  }
}

/** List, read, create, replace, update or delete, at the collection's own path. */
function crudRole(endpoint: Endpoint, resource: Resource, { posted, read }: Resources): Role | undefined {
  const { verb, method, request, noun, base } = endpoint
  const hasPost = posted.has(base)
  const shown = shownBy(endpoint)
  const sent = request && rowIn(request, noun, resource.names)?.view.names
  const param = rowParamOf(endpoint)
  const isOwnId = (name: string): boolean => resource.isCalled(withoutId(name) ?? '')
  const anyParam = param ?? (sent && (spelledAs(resource.key, sent) ?? sent.find(isOwnId)))
  if (verb === 'GET') {
    if (shown?.view.isList) return roleOn(endpoint, 'list', resource)
    return shown && (anyParam || resource.isSingleton)
      ? roleOn(endpoint, 'read', resource, anyParam)
      : undefined
  }
  if (verb === 'DELETE')
    return anyParam && !resource.isSingleton ? roleOn(endpoint, 'delete', resource, anyParam) : undefined
  // Many documents leave out the body of a write that its method and status make plain.
  const isPlain =
    !request &&
    (endpoint.param ? verb === 'PUT' || verb === 'PATCH' : endpoint.status === 201 && !endpoint.parent)
  // An upload or a job sends none of the row's fields, but answers with the new row.
  const givesRow =
    verb === 'POST' &&
    !param &&
    !resource.isSingleton &&
    read.has(base) &&
    shown?.view.isRecord &&
    resource.isShownBy(shown.view)
  // A POST that answers with many rows is a search or a batch.
  if (
    !WRITES[verb] ||
    !(isPlain || givesRow || inputOf(endpoint, resource)) ||
    (shown?.view.isList && !outputOf(endpoint, resource) && !endpoint.param)
  )
    return undefined
  if (resource.isSingleton || endpoint.param) return roleOn(endpoint, WRITES[verb], resource, param)
  if (verb === 'POST' || (method === 'PUT' && !hasPost && endpoint.status === 201))
    return roleOn(endpoint, 'create', resource)
  if (method === 'PUT' && !hasPost && verb === 'PUT') return roleOn(endpoint, 'save', resource, anyParam)
  return anyParam || verb === 'SAVE' ? roleOn(endpoint, WRITES[verb], resource, anyParam) : undefined
}

/** An operation one segment below a row, such as `POST /boats/{id}/sink` or `GET /boats/{id}/owner`. */
function roleBelowRow(endpoint: Endpoint, resources: Resources): Role | undefined {
  const { parent, param, base, noun, verb, request } = endpoint
  const resource =
    parent && !param && base === `${parent.base}/{}/${stemOf(noun)}` && resources.byBase.get(parent.base)
  if (!resource || resource.isSingleton || !/^(?:GET|POST|PUT|PATCH|DELETE)$/.test(verb)) return undefined
  const role = roleOn(endpoint, verb === 'GET' ? 'read' : 'action', resource, parent.param)
  const showsRow =
    role.output &&
    (resources.shownBy(role.output.view) === resource ||
      (!role.output.view.name && overlapOf(role.output.view, resource.names) * 4 > resource.names.length * 3))
  if (verb === 'GET') {
    const field = role.output?.view.isRecord
      ? resource.names.find((name) => [noun, `${noun}Id`].some((each) => spelledAs(each, [name])))
      : undefined
    if (field) return { ...role, field }
    return showsRow && !/^(?:next|prev|previous)$/.test(noun) ? role : undefined
  }
  const effect = effectOf(resource, noun, verb, request !== undefined)
  const isPart = role.output && overlapOf(role.output.view, resource.names) === role.output.view.names.length
  return effect || showsRow
    ? { ...role, effect, input: undefined, output: showsRow || isPart ? role.output : undefined }
    : undefined
}

/** Rows, or the values of one of their fields, at a path that is not their collection's. */
function listElsewhere(endpoint: Endpoint, resources: Resources): Role | undefined {
  const { verb, request, response, base, noun, parent, param } = endpoint
  // A POST that takes a page is a search, unless its `size` is a row's.
  const isSearch = verb === 'POST' && !parent && endpoint.isPaged && !(request && resources.shownBy(request))
  const isRead = verb === 'GET' || isSearch
  const output = isRead && response && !param ? payloadOf(response, noun) : undefined
  if (!output?.view.isList) return undefined
  if (output.view.item.isRecord) {
    const resource = resources.shownBy(output.view.item) ?? resources.byBase.get(base)
    return resource && shownBy(endpoint) && roleOn(endpoint, 'list', resource)
  }
  // `/authors/names` are not the names of any other rows.
  const above = resources.byBase.get(base.replace(/\/[^/]*$/, ''))
  for (const resource of parent || output.view.item.type !== 'string'
    ? []
    : above
      ? [above]
      : resources.all) {
    const field = resource.names.find((name) => stemOf(name.replace(/_?list$/i, '')) === stemOf(noun))
    if (field && resource.field(field)!.single.type === 'string')
      return { kind: 'values', endpoint, resource, output, field }
  }
  return undefined
}

function accountRole(endpoint: Endpoint, kind: AccountKind, users: Resource | undefined): Role | undefined {
  if (kind === 'me') return users && { ...roleOn(endpoint, kind, users), row: 'me' }
  if (kind !== 'signUp') return { kind, endpoint, resource: users }
  const input = payloadOf(endpoint.request!, 'user', '*')
  return users && { kind, endpoint, resource: users, input }
}

/** The role that the options give an operation, or else what is wrong with them. */
export function correctedRole(endpoint: Endpoint, given: OperationRole, resources: Resources): Role | string {
  const found = inferredRole(endpoint, resources)
  const { does = given.set ? 'action' : found?.kind, schema, key, set } = given
  if (does === 'signIn') return { kind: does, endpoint, resource: resources.users }
  const { param = endpoint.parent?.param, response, request, noun } = endpoint
  const views = [response, request].flatMap((body) => (body ? payloadOf(body, noun).view.single : []))
  const own = views.find(({ name }) => name !== undefined && name === schema)
  const resource = schema
    ? (resources.all.find((each) => each.name === schema) ??
      (own && (resources.shownBy(own) ?? resources.add(own, noun))))
    : (found?.resource ??
      resources.byBase.get(endpoint.base) ??
      resources.byBase.get(endpoint.parent?.base ?? ''))
  if (!does) return 'it needs "does"'
  if (!resource) return `it needs a "schema" among ${resources.all.map(({ name }) => name).join(', ')}`
  if (does === 'me') resources.users = resource
  const isOnRow = does !== 'list' && does !== 'create'
  const role = roleOn(
    endpoint,
    does,
    resource,
    isOnRow ? (rowParamOf(endpoint) ?? param ?? key ?? resource.key) : undefined,
  )
  if (does === 'list' && !role.output?.view.isList) return 'its response holds no list of objects'
  if (does === 'list') resource.addView(role.output!.view.item)
  if (key && typeof role.row === 'object') role.row.by = key
  if (request && does !== 'action')
    role.input ??= rowIn(request, noun, resource.names) ?? { path: [], view: request }
  return { ...role, ...(does === 'me' && { row: 'me' }), effect: set ? { set } : found?.effect }
}

/** What an operation does, as its path, parameters and schemas tell. */
export function inferredRole(endpoint: Endpoint, resources: Resources): Role | undefined {
  const { users, accounts, ownPaths } = resources
  const { verb, base, path, request, noun, parent } = endpoint
  if (accounts.has(endpoint)) return accountRole(endpoint, accounts.get(endpoint)!, users)
  if (users && ownPaths.has(path) && /^(?:PUT|PATCH|DELETE)$/.test(verb)) {
    const role = roleOn(endpoint, verb === 'DELETE' ? 'delete' : 'update', users)
    return role.input || verb === 'DELETE' ? { ...role, row: 'me' } : undefined
  }
  const resource = resources.byBase.get(base) ?? (stemOf(noun) === 'user' && !parent ? users : undefined)
  const role = resource && crudRole(endpoint, resource, resources)
  if (
    role?.kind === 'create' &&
    resource === users &&
    holds(request, PASSWORD) &&
    holds(endpoint.response, /token$/i)
  )
    role.kind = 'signUp'
  return role ?? roleBelowRow(endpoint, resources) ?? listElsewhere(endpoint, resources)
}
