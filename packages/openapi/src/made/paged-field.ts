import { firstPageOf, isTotal, keyOf, LIST_NAME, PAGE_HOLDER, rowsFieldOf, type Page } from '@mockdock/data'
import { makePage } from './list.ts'
import type { Place, Walk } from './place.ts'
import type { Resolve } from '../schema/schema.ts'
import { Shape } from './shape.ts'

/** Where HAL keeps a page's rows, under a name for their kind. */
const EMBEDDED = '_embedded'

/** The shape of a list, through the union that makes it nullable. */
function listIn(walk: Walk, name: string, shape: Shape): Shape | undefined {
  const isUntyped = shape.types[0] === 'any' && shape.choices.length === 0
  if (isUntyped && LIST_NAME.test(name))
    return walk.shapeOf([...shape.schemas, { items: { type: 'object' } }])
  if (shape.types[0] === 'array') return shape
  const branches = shape.choices[0]?.branches.map((branch) => walk.shapeOf([branch]))
  return branches?.length === 2 && branches.some(({ types }) => types[0] === 'null')
    ? branches.find(({ types }) => types[0] === 'array')
    : undefined
}

/** A larger collection would take long to make. */
const MAX_TOTAL = 5000

/** How many rows an envelope's example of its total says that there are. */
export function exampleTotal(shape: Shape, resolve: Resolve, isHolder = false): number | undefined {
  for (const name of shape.fieldNames) {
    const holdsIt = !isHolder && PAGE_HOLDER.test(keyOf(name))
    if (!holdsIt && !isTotal(name)) continue
    const field = new Shape(shape.field(name), resolve)
    const total = holdsIt ? exampleTotal(field, resolve, true) : Number(field.examples[0])
    if (total && Number.isInteger(total) && total > 0 && total <= MAX_TOTAL) return total
  }
  return undefined
}

/** The field of an object that holds a page's rows, if the object is a page. */
export function makePagedField(
  walk: Walk,
  shape: Shape,
  fields: ReadonlyMap<string, Shape>,
  place: Place,
  placeOf: (name: string) => Place,
): { name: string; value: unknown; page: Page } | undefined {
  const { paging } = place
  const names = [...fields.keys()]
  const pageOf = (name: string, list: Shape): ReturnType<typeof makePage> =>
    makePage(
      walk,
      list,
      { ...placeOf(name), paging },
      firstPageOf(names, paging),
      exampleTotal(shape, walk.resolve),
    )
  const listAt = (name: string): Shape | undefined => listIn(walk, name, fields.get(name)!)

  const name = rowsFieldOf(names, (each) => listAt(each) !== undefined, place)
  if (name !== undefined) {
    const { rows, page } = pageOf(name, listAt(name)!)
    return { name, value: rows, page }
  }
  const embedded = paging || names.includes('page') ? fields.get(EMBEDDED) : undefined
  const [kind, ...others] = embedded?.fieldNames ?? []
  if (kind === undefined || others.length > 0) return undefined
  const list = listIn(walk, kind, walk.shapeOf(embedded!.field(kind)))
  const made = list && pageOf(kind, list)
  return made?.rows ? { name: EMBEDDED, value: { [kind]: made.rows }, page: made.page } : undefined
}
