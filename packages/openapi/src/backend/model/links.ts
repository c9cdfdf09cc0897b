import { wordsOf } from '@mockdock/data'
import type { Parent } from './endpoint.ts'
import { schemaStemOf, spelledAs, stemOf, withoutId } from './names.ts'
import { overlapOf } from './payload.ts'
import type { Link, Resource } from './resource.ts'
import { allNames, type View } from './view.ts'

/** How the rows under a path such as `/boats/{id}/notes` belong to its parent. */
export interface Scope {
  param: string
  /** Nothing if the parameter names no row, as a tenant's may not. */
  parent?: { resource: Resource; by: string }
  /** The field that holds the parent's key, or the parameter. With `isInParent`, the parent's list of keys. */
  field: string
  isInParent?: boolean
}

const PERSON = /\b(?:owner|author|creator|assignee|reporter|sender|recipient|member|manager|user|by)$/

/** The collections of one document, for finding what a field refers to. */
export class Targets {
  readonly #byNoun = new Map<string, Resource>()
  readonly #bySchema = new Map<string, Resource>()
  readonly #users: Resource | undefined

  constructor(resources: readonly Resource[], users: Resource | undefined) {
    this.#users = users
    // The first of several wins.
    for (const resource of resources.filter(({ isSingleton }) => !isSingleton).reverse()) {
      this.#byNoun.set(resource.noun, resource).set(schemaStemOf(resource.name), resource)
      for (const { name } of resource.views) if (name) this.#bySchema.set(name, resource)
    }
  }

  /** `homePort` may be a port, and the `type` of a pet a pet type. */
  #named(words: string, from: Resource): Resource | undefined {
    const parts = words.split(' ')
    const endings = parts.map((_, index) => stemOf(parts.slice(index).join('')))
    return (
      [stemOf(from.name + words), ...endings].map((stem) => this.#byNoun.get(stem)).find(Boolean) ??
      (words === 'parent' ? from : PERSON.test(words) ? this.#users : undefined)
    )
  }

  of(name: string, { single: view }: View, from: Resource): Resource | undefined {
    if (view.isRecord) {
      const named = this.#named(wordsOf(name), from)
      // A summary may have any name, such as `CategoryParent`.
      const summarised = named && overlapOf(view, named.names) * 3 > view.names.length * 2 ? named : undefined
      const target = view.name
        ? named?.isShownBy(view)
          ? named
          : (this.#bySchema.get(view.name) ?? this.#byNoun.get(schemaStemOf(view.name)) ?? summarised)
        : named
      return target && [target.key, ...target.usage.lookups].some((key) => view.names.includes(key))
        ? target
        : undefined
    }
    if (view.main.listed || !view.isScalar) return undefined
    const words = withoutId(name)
    // Django names a reference for its target alone.
    const isKey = view.type === 'integer' || view.main.all('format').includes('uuid')
    const target = words
      ? this.#named(words, from)
      : isKey
        ? (this.#byNoun.get(stemOf(name)) ?? (PERSON.test(wordsOf(name)) ? this.#users : undefined))
        : undefined
    // `externalBoatId` is not another boat, and `comments: 3` is a count.
    if (target === from && !/\bparent\b/.test(words ?? name)) return undefined
    return !words && name.endsWith('s') && from.field(name)?.isList === false ? undefined : target
  }
}

/** Finds the fields of a resource that refer to other rows. */
export function findLinks(resource: Resource, targets: Targets): void {
  const views = [...resource.views, ...resource.usage.inputs]
  const fields = [...new Set(views.flatMap(allNames))]
    .filter((name) => name !== resource.key)
    .map((name) => ({ name, view: resource.field(name, views)!, stem: stemOf(withoutId(name) ?? name) }))
  for (const { name, view, stem } of fields) {
    const twins = fields.filter((each) => each.stem === stem && each.view.isList === view.isList)
    const shown = twins.find((each) => each.view.single.isRecord)
    const isLabel =
      view.single.isScalar && twins.length > 1 && !withoutId(name) && view.single.type === 'string'
    const target = (shown && targets.of(shown.name, shown.view, resource)) ?? targets.of(name, view, resource)
    const field = twins.find((each) => withoutId(each.name))?.name ?? name
    if (!target || isLabel) continue
    const noun = (withoutId(name) ?? name).replace(/_?list$/i, '')
    const isOwn = target.noun.endsWith(stemOf(noun)) || target.isCalled(noun) || noun === 'children'
    resource.links.set(name, {
      target,
      field,
      isMany: view.isList,
      // A list such as `owner.pets` is the rows that name their owner. The target's links are not yet known here.
      get inverse() {
        return view.isList && isOwn ? linkTo(resource, target)?.field : undefined
      },
    })
  }
}

function linkTo(parent: Resource, child: Resource): Link | undefined {
  const links = [...child.links].filter(([, { target, isMany }]) => target === parent && !isMany)
  return (links.find(([name]) => parent.isCalled(withoutId(name) ?? name)) ?? links[0])?.[1]
}

/** Where no field tells a row's parent, it gets one that no view shows. */
export function scopeOf(
  child: Resource,
  noun: string,
  { param }: Parent,
  resource: Resource | undefined,
): Scope {
  if (!resource) {
    const own = spelledAs(param, child.names)
    return { param, field: own && own !== child.key && child.field(own)!.isScalar ? own : `{${param}}` }
  }
  const parent = { resource, by: resource.fieldFor(param) }
  let link = resource === child && !/^(?:children|sub)/.test(noun) ? undefined : linkTo(resource, child)
  const list = [...resource.links].find(
    ([name, { target, isMany }]) =>
      target === child && isMany && stemOf(withoutId(name) ?? name) === stemOf(noun),
  )
  if (!link && list && child.usage.isListed) return { param, parent, field: list[1].field, isInParent: true }
  if (!link) {
    const field = resource === child ? `${noun}Of` : `parent${resource.name}`
    child.links.set(field, (link = child.links.get(field) ?? { target: resource, field, isMany: false }))
  }
  link.isParent ||= child.isNested
  return { param, parent, field: link.field }
}
