import { hasOwnId, keyOf } from '@mockdock/data'
import { schemaStemOf, spelledAs, stemOf, withoutId } from './names.ts'
import { allNames, type View } from './view.ts'

/** A field that names rows of another collection, or shows them. */
export interface Link {
  target: Resource
  /** The field in which a row keeps the target's key. `owner` and `ownerId` share one. */
  field: string
  isMany: boolean
  /** For a list such as `owner.pets`: the field in which each of those rows keeps this one's key. */
  readonly inverse?: string | undefined
  /** The target is the parent in a path, so this row is deleted with it. */
  isParent?: boolean
}

/** What the operations of a collection tell of it. */
export interface Usage {
  /** The schemas in which clients send its rows. */
  inputs: View[]
  /** The other fields by which a path names a row. */
  lookups: Set<string>
  /** Whether an operation lists all its rows. */
  isListed: boolean
  isPaged: boolean
  /** The example of its list's total. */
  total: number | undefined
}

/** Works out the parts of a resource that are not known until it is used. */
export interface Analysis {
  usageOf(resource: Resource): Usage
  /** Fills in its `links`. */
  link(resource: Resource): void
}

/** One collection of the API. */
export class Resource {
  /** What `defineRows` and the State view call it. */
  name: string
  /** The stem of its path's last segment. */
  readonly noun: string
  /** The schemas that show its rows, the fullest first. */
  readonly views: View[] = []
  /** A row may keep this field though no view shows it. */
  key = 'id'
  /** One row for each path, such as `/settings`. */
  isSingleton = false
  /** The parameters that tell a singleton's rows apart, as in `/progress?bookId=7`. */
  queryKeys: string[] = []
  /** Where a row's `name` is its path, as in Google's `shelves/1/books/7`: the last fixed segment of that. */
  segment: string | undefined
  isNested = false
  readonly #analysis: Analysis
  #names: string[] | undefined
  #usage: Usage | undefined
  #links: Map<string, Link> | undefined

  constructor(name: string, noun: string, view: View, analysis: Analysis) {
    this.#analysis = analysis
    this.name = name
    this.noun = stemOf(noun)
    this.views.push(view)
    this.key = this.ownId ?? this.key
  }

  get usage(): Usage {
    return (this.#usage ??= this.#analysis.usageOf(this))
  }

  get links(): Map<string, Link> {
    this.findLinks()
    return this.#links!
  }

  findLinks(): void {
    if (this.#links) return
    this.#links = new Map()
    this.#analysis.link(this)
  }

  get names(): string[] {
    return (this.#names ??= [...new Set(this.views.flatMap(allNames))])
  }

  /** `id`, or `boatId` in a boat that has no `id`. */
  get ownId(): string | undefined {
    const { names } = this
    const ids = names.filter((name) => hasOwnId([name]))
    return spelledAs('id', ids) ?? ids[0] ?? names.find((name) => this.isCalled(withoutId(name) ?? ''))
  }

  isCalled(noun: string): boolean {
    const stem = stemOf(noun)
    return stem === this.noun || stem === schemaStemOf(this.name)
  }

  isShownBy({ name }: View): boolean {
    return name !== undefined && this.views.some((view) => view.name === name)
  }

  addView(view: View): void {
    if (this.views.includes(view) || this.isShownBy(view)) return
    this.views.push(view)
    this.#names = undefined
  }

  /** The first of these views, or of their branches, that declares a field gives its schema. */
  field(name: string, views = this.views): View | undefined {
    for (const view of views) {
      const holder = view.names.includes(name)
        ? view
        : view.branches.find(({ names }) => names.includes(name))
      if (holder) return holder.field(name)
    }
    return undefined
  }

  /** The field that a parameter such as `boatId` or `articleSlug` stands for. Failing any, rows keep it unseen. */
  fieldFor(param: string): string {
    if (this.segment && this.isCalled(param)) return this.key
    const names = this.names.filter((name) => this.field(name)!.isScalar)
    const key = keyOf(param)
    const isId = hasOwnId([param]) || withoutId(param) !== undefined || /^id|id$/.test(key)
    return (
      spelledAs(param, names) ??
      (isId ? this.ownId : undefined) ??
      names.find((name) => key.endsWith(keyOf(name)) || keyOf(name).endsWith(key)) ??
      this.ownId ??
      param
    )
  }
}
