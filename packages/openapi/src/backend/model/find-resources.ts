import { hasOwnId, pagingNames } from '@mockdock/data'
import { accountKindOf, holds, type AccountKind } from './accounts.ts'
import type { Endpoint } from './endpoint.ts'
import { IDENTITY, schemaStemOf, stemOf, typeNameOf, withoutId } from './names.ts'
import { isThing, overlapOf, payloadOf, rowIn, type Payload } from './payload.ts'
import { Resource, type Analysis } from './resource.ts'
import type { View } from './view.ts'

/** The operations of one collection's path, and of its rows' paths. */
interface Group {
  endpoints: Endpoint[]
  noun: string
  /** Those of its reads first. */
  views: View[]
  isWritten: boolean
  isSingleton: boolean
  isRead: boolean
}

export const isIdName = (name: string): boolean => hasOwnId([name]) || withoutId(name) !== undefined

const isPage = ({ names }: View): boolean =>
  pagingNames(names).length > 0 && names.some((name) => /^total/i.test(name))

/** What a reading operation answers with: rows, or one row. */
export function shownBy({ response, noun, param }: Endpoint): Payload | undefined {
  const one = response && payloadOf(response, noun, param)
  const isOne = one && isThing(one.view) && (hasOwnId(one.view.names) || !isPage(one.view))
  const payload = one && param && !isOne ? payloadOf(response, noun) : one
  return payload && isThing(payload.view.single) ? payload : undefined
}

/** The parameter by which a request names one row: the path's last, or else an id in the query. */
export function rowParamOf(endpoint: Endpoint): string | undefined {
  const { param, noun } = endpoint
  return (
    param ??
    [...endpoint.query.keys()].find(
      (name) => hasOwnId([name]) || stemOf(withoutId(name) ?? '') === stemOf(noun),
    )
  )
}

function hasPathAsName(view: View): boolean {
  return /resource name|\w\/\{\w+\}/i.test(view.field('name').main.all('description').join(' '))
}

function areAlike(view: View, names: readonly string[]): boolean {
  return overlapOf(view, names) * 2 >= Math.min(view.names.length, names.length) + 0.5
}

function groupOf(endpoints: Endpoint[]): Group {
  const { noun } = endpoints[0]!
  const reads = endpoints
    .filter(({ verb }) => verb === 'GET')
    .map((each) => ({ each, view: shownBy(each)?.view }))
  const writes = endpoints.filter(({ verb }) => !/^(?:GET|HEAD|OPTIONS)$/.test(verb))
  const rows = reads.flatMap(({ each, view }) => (view?.isRecord && rowParamOf(each) ? view : []))
  const listed = reads.flatMap(({ each, view }) =>
    view?.isList && (each.method === 'GET' || endpoints.length > 1) ? view.item : [],
  )
  const group = {
    endpoints,
    noun,
    views: [...rows, ...listed],
    isWritten: writes.length > 0,
    isSingleton: false,
    isRead: true,
  }
  if (group.views.length > 0) return group
  const whole = reads.find(({ view }) => view?.isRecord)?.view
  const isPut = ({ request, param }: Endpoint): boolean =>
    !param && Boolean(request && rowIn(request, noun, whole!.names))
  if (whole && writes.some(isPut)) return { ...group, views: [whole], isSingleton: true }
  // With nothing to read, only an answer that has an id tells that a row is stored.
  const answers = writes.flatMap(({ response, request }) =>
    request && response ? payloadOf(response, noun, '*').view : [],
  )
  return { ...group, views: answers.filter((view) => hasOwnId(view.names)).slice(0, 1), isRead: false }
}

/** The collections of a document, and which of them each path stands for. */
export class Resources {
  readonly all: Resource[] = []
  readonly byBase = new Map<string, Resource>()
  /** Those who can sign in. */
  users: Resource | undefined
  /** The operations that are about who is signed in. */
  readonly accounts = new Map<Endpoint, AccountKind>()
  /** The paths of the signed-in user, such as `/me`. */
  readonly ownPaths = new Set<string>()
  /** The bases that take a POST. */
  readonly posted = new Set<string>()
  /** The bases at which rows are read. */
  readonly read = new Set<string>()
  readonly #analysis: Analysis

  constructor(endpoints: readonly Endpoint[], analysis: Analysis) {
    this.#analysis = analysis
    const byBase = new Map<string, Endpoint[]>()
    for (const each of endpoints) {
      const kind = accountKindOf(each)
      if (kind) this.accounts.set(each, kind)
      else byBase.set(each.base, [...(byBase.get(each.base) ?? []), each])
      if (kind === 'me') this.ownPaths.add(each.path)
      if (each.verb === 'POST' && !each.param) this.posted.add(each.base)
    }
    const groups = [...byBase.values()].map(groupOf).filter(({ views }) => views.length > 0)
    // A collection's own path comes before the other paths that show its rows.
    const rank = ({ isRead, isWritten, noun, views, endpoints: [first] }: Group): number =>
      (isRead ? 0 : 8) +
      (schemaStemOf(views[0]!.name ?? noun) === stemOf(noun) ? 0 : 4) +
      (isWritten ? 0 : 2) +
      (first!.parent ? 1 : 0)
    const ranked = groups.map((group) => ({ group, rank: rank(group) })).sort((a, b) => a.rank - b.rank)
    for (const { group } of ranked) this.#place(group)
    this.#findUsers()
  }

  add(view: View, noun: string, name = view.name): Resource {
    const isFree = (each: string | undefined): boolean =>
      each !== undefined && !this.all.some((other) => other.name === each)
    const fromPath = typeNameOf(noun)
    const resource = new Resource(
      [name, fromPath].find(isFree) ?? `${fromPath}${this.all.length}`,
      noun,
      view,
      this.#analysis,
    )
    this.all.push(resource)
    return resource
  }

  /** The collection whose rows a schema shows, at a path that does not write them. */
  shownBy(view: View): Resource | undefined {
    const stem = view.name && schemaStemOf(view.name)
    const collections = this.all.filter(({ isSingleton }) => !isSingleton)
    return (
      collections.find((each) => each.isShownBy(view)) ??
      collections.find((each) => stem && each.isCalled(stem) && areAlike(view, each.names))
    )
  }

  #existing({ views: [view], noun, isWritten, endpoints: [first] }: Group): Resource | undefined {
    const isSame = (each: Resource): boolean => {
      if (each.isSingleton || !each.isCalled(noun)) return false
      if (each.isShownBy(view!)) return true
      const [own = '', other = ''] = [view!, each.views[0]!].map(({ name }) => name && schemaStemOf(name))
      // An `AdminUser` is a `User`. An `LdapSource` is no `LdapProvider`, and a `CommitComment` no `Comment` of an issue.
      const isSameSchema =
        own === other ||
        !own ||
        !other ||
        (!first!.parent && !each.isNested && (own.endsWith(other) || other.endsWith(own)))
      return isSameSchema && areAlike(view!, each.names)
    }
    // Two paths that write one schema, such as `/genres` and `/moods`, are two collections.
    return this.all.find(isSame) ?? (isWritten ? undefined : this.shownBy(view!))
  }

  #place(group: Group): void {
    const { endpoints, noun, views, isSingleton, isRead } = group
    const { base, parent } = endpoints[0]!
    let resource = isSingleton ? undefined : this.#existing(group)
    if (!resource) {
      // It is an action on a row, or a call that stores nothing.
      if (
        !isRead &&
        (this.shownBy(views[0]!) || !endpoints.some(({ status, param }) => status === 201 || param))
      )
        return
      if (isSingleton && parent && this.byBase.get(parent.base)?.isShownBy(views[0]!)) return
      const named = views.find(({ name }) => name && stemOf(name) === stemOf(noun)) ?? views[0]!
      resource = this.add(
        views[0]!,
        noun,
        named.name ?? (isSingleton ? typeNameOf(`${noun} x`).slice(0, -1) : undefined),
      )
      Object.assign(resource, { isSingleton, isNested: parent !== undefined })
      const param = endpoints.find((each) => each.param)?.param ?? endpoints.map(rowParamOf).find(Boolean)
      if (isSingleton) {
        resource.key = '{path}'
        const read = endpoints.find(({ verb }) => verb === 'GET')!
        resource.queryKeys = [...read.query.keys()].filter(isIdName)
      } else if (param && !resource.ownId) {
        if (resource.isCalled(param) && hasPathAsName(views[0]!)) resource.segment = noun
        resource.key = resource.segment ? `{${param}}` : resource.fieldFor(param)
      }
    }
    for (const view of views) resource.addView(view)
    this.byBase.set(base, resource)
    if (isRead) this.read.add(base)
  }

  #findUsers(): void {
    const shown = (kind: AccountKind): View[] =>
      [...this.accounts]
        .flatMap(([{ response }, each]) =>
          each === kind && response ? payloadOf(response, 'user', '*').view : [],
        )
        .filter((view) => kind === 'me' || holds(view, IDENTITY, 0))
    const [view] = [...shown('me'), ...shown('signUp'), ...shown('signIn')]
    const people = this.all.filter(
      (each) => !each.isSingleton && each.views.some((own) => holds(own, IDENTITY, 0)),
    )
    const called = (noun: string): Resource | undefined => people.find((each) => each.isCalled(noun))
    // `/students/me` is one of `/students`.
    const [above] = [...this.accounts].flatMap(([{ base }, kind]) =>
      kind === 'me' ? (this.byBase.get(base.replace(/\/[^/]*$/, '')) ?? []) : [],
    )
    this.users =
      (view && this.shownBy(view)) ??
      called('user') ??
      (above && !above.isSingleton && areAlike(view!, above.names) ? above : undefined) ??
      (view && (called('profile') ?? called('account') ?? this.add(view, 'users')))
    this.users ??= this.all.find((each) => each.isCalled('user') && !each.isSingleton)
    if (!view || !this.users) return
    // A public profile is one more view of the user.
    if (
      this.users.isCalled('profile') &&
      !this.users.isShownBy(view) &&
      !this.all.some(({ name }) => name === (view.name ?? 'User'))
    )
      this.users.name = view.name ?? 'User'
    for (const each of shown('me')) this.users.addView(each)
  }
}
