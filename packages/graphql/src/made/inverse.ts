import { keyOf } from '@mockdock/data'
import type { Field, Model, Shape } from './model.ts'

const known = new WeakMap<Field, Field | undefined>()

function findInverse(model: Model, owner: Shape, field: Field): Field | undefined {
  const item = model.shapeOf(model.itemOf(field))
  if (!item?.key) return undefined
  const pointerOf = (from: Shape, to: Shape): Field | undefined =>
    [...from.fields.values()].find(({ type, lists }) => type === to.type && lists === 0) ??
    [...from.fields.values()].find(({ name, isLeaf }) => isLeaf && model.namedBy(name, from) === to)
  if (item === owner) return /children|replies|^sub/i.test(field.name) ? pointerOf(item, owner) : undefined

  // `posts` and `postsConnection` are a user's own, and `likedPosts` are not.
  const lists = model.listsOf(owner, item)
  const main =
    lists.find(({ name }) => keyOf(name).startsWith(keyOf(item.type.name).slice(0, -1))) ?? lists[0]!
  if (!field.name.startsWith(main.name.replace(/Connection$/, ''))) return undefined
  // Of two lists that lead to each other, the one in the type with the earlier name decides.
  const isDecidedThere = item.type.name < owner.type.name && !pointerOf(owner, item)
  return pointerOf(item, owner) ?? (isDecidedThere ? model.listsOf(item, owner)[0] : undefined)
}

/** The field of a list's items that says whose they are, such as `Post.author` for `User.posts`. */
export function inverseOf(model: Model, owner: Shape, field: Field): Field | undefined {
  if (!known.has(field)) known.set(field, findInverse(model, owner, field))
  return known.get(field)
}
