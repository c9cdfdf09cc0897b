import type { OperationRole } from '@mockdock/core/adapter'
import { exampleTotal } from '../../made/paged-field.ts'
import type { Endpoint } from './endpoint.ts'
import { isIdName, Resources } from './find-resources.ts'
import { correctedRole, inferredRole } from './find-roles.ts'
import { findLinks, scopeOf, Targets } from './links.ts'
import { stemOf, withoutId } from './names.ts'
import type { Resource, Usage } from './resource.ts'
import type { Role } from './role.ts'

/** A schema of its own in which nothing is required is for changing some fields, whatever the method. */
function isWhole({ input, resource }: Role): boolean {
  if (!input) return false
  const { view } = input
  return (
    view.required.size > 0 ||
    resource!.isShownBy(view) ||
    resource!.usage.inputs.filter(({ name }) => name && name === view.name).length > 1
  )
}

function isBelowParent({ resource, row, endpoint: { parent } }: Role): boolean {
  return Boolean(
    parent && resource && !resource.isSingleton && (typeof row !== 'object' || row.param !== parent.param),
  )
}

/** `/teams/{id}/users` may put a user on a team and take one off, and neither makes nor deletes the user. */
function isMembership({ kind, resource, scope, input }: Role): boolean {
  if (!resource || !scope?.parent || scope.isInParent) return false
  if (resource.isNested || resource.names.includes(scope.field)) return false
  const namesRow = (name: string): boolean => isIdName(name) && resource.isCalled(withoutId(name) ?? '')
  return kind === 'delete' || (kind === 'create' && input?.view.names.some(namesRow) === true)
}

function totalOf({ endpoint, output }: Role): number | undefined {
  return output!.path
    .map((_, depth) =>
      output!.path.slice(0, depth).reduce((view, name) => view.field(name), endpoint.response!),
    )
    .map(({ main, resolve }) => exampleTotal(main, resolve))
    .find(Boolean)
}

/**
 * What the operations of a document do. Only the names of its collections are found at once. The operations and
 * links of each are worked out when it is first used, with the same result in any order.
 */
export class Api {
  readonly #endpoints: readonly Endpoint[]
  readonly #resources: Resources
  readonly #targets: Targets
  readonly #corrected = new Map<Endpoint, Role | undefined>()
  readonly #inferred = new Map<Endpoint, Role | undefined>()
  readonly #settled = new Map<Endpoint, Role | undefined>()

  /** `correctionOf` gives what the options say of an operation. */
  constructor(
    endpoints: readonly Endpoint[],
    correctionOf: (endpoint: Endpoint) => OperationRole | false | undefined,
    warn: (endpoint: Endpoint, message: string) => void,
  ) {
    this.#endpoints = endpoints
    const resources = new Resources(endpoints, {
      usageOf: (resource) => this.#usageOf(resource),
      link: (resource) => this.#link(resource),
    })
    for (const endpoint of endpoints) {
      const given = correctionOf(endpoint)
      if (given === undefined) continue
      const role = given ? correctedRole(endpoint, given, resources) : undefined
      if (typeof role === 'string') warn(endpoint, `is not as openapi.operations says: ${role}.`)
      this.#corrected.set(endpoint, typeof role === 'string' ? undefined : role)
    }
    this.#resources = resources
    this.#targets = new Targets(resources.all, resources.users)
  }

  get resources(): readonly Resource[] {
    return this.#resources.all
  }

  get users(): Resource | undefined {
    return this.#resources.users
  }

  /** Nothing for an operation that answers from its schema alone. */
  roleOf(endpoint: Endpoint): Role | undefined {
    if (!this.#settled.has(endpoint)) this.#settled.set(endpoint, this.#settle(endpoint))
    return this.#settled.get(endpoint)
  }

  #settle(endpoint: Endpoint): Role | undefined {
    const role = this.#draftOf(endpoint)
    // A scope comes with the links of its resource.
    if (role && isBelowParent(role)) role.resource!.findLinks()
    if (!role || this.#corrected.has(endpoint)) return role
    if (role.kind === 'replace' && !isWhole(role)) role.kind = 'update'
    return isMembership(role) ? undefined : role
  }

  /** A role as far as the operation itself tells it. */
  #draftOf(endpoint: Endpoint): Role | undefined {
    if (this.#corrected.has(endpoint)) return this.#corrected.get(endpoint)
    if (!this.#inferred.has(endpoint)) this.#inferred.set(endpoint, inferredRole(endpoint, this.#resources))
    return this.#inferred.get(endpoint)
  }

  #draftsOn(resource: Resource): Role[] {
    const { byBase, users, accounts, ownPaths } = this.#resources
    const mayActOn = (endpoint: Endpoint): boolean => {
      const { base, parent, method, verb, path, noun } = endpoint
      if (this.#corrected.has(endpoint) || byBase.get(base) === resource) return true
      if (parent && byBase.get(parent.base) === resource) return true
      if (resource === users && (accounts.has(endpoint) || ownPaths.has(path) || stemOf(noun) === 'user'))
        return true
      // A search may have a path of its own.
      return !byBase.has(base) && method === 'POST' && verb === 'GET'
    }
    return this.#endpoints
      .filter(mayActOn)
      .flatMap((endpoint) => this.#draftOf(endpoint) ?? [])
      .filter((role) => role.resource === resource)
  }

  #usageOf(resource: Resource): Usage {
    const roles = this.#draftsOn(resource)
    const lists = roles.filter(({ kind }) => kind === 'list')
    return {
      inputs: roles.flatMap(({ kind, input }) => (input && kind !== 'action' ? input.view : [])),
      lookups: new Set(
        roles.flatMap(({ row }) => (typeof row === 'object' && row.by !== resource.key ? row.by : [])),
      ),
      isListed: lists.some(({ endpoint }) => !endpoint.parent),
      isPaged: lists.some(({ endpoint }) => endpoint.isPaged),
      total: lists.map(totalOf).find(Boolean),
    }
  }

  #link(resource: Resource): void {
    findLinks(resource, this.#targets)
    for (const role of this.#draftsOn(resource).filter(isBelowParent)) {
      const { noun, parent } = role.endpoint
      const above = this.#resources.byBase.get(parent!.base)
      role.scope = scopeOf(resource, noun, parent!, above?.isSingleton ? undefined : above)
    }
  }
}
