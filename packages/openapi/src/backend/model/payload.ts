import { hasOwnId, isEnvelope, keyOf, PAGE_HOLDER, rowsFieldOf } from '@mockdock/data'
import { spelledAs, stemOf } from './names.ts'
import { allNames, type View } from './view.ts'

/** Where in a body the row, or the list of rows, lies. */
export interface Payload {
  path: string[]
  view: View
}

const WRAPPER =
  /^(?:data|results?|payload|body|response|item|record|resource|entity|value|content|embedded|page)$/
const ABOUT_THE_CALL =
  /^(?:success|ok|status|(?:status)?code|msg|message|errors?|warnings|timestamp|(?:request|trace)id|path|(?:api)?version|kind|object|included|sort|.*count|total.*|.*token)$/
const MAX_WRAPPERS = 3

function innerField(view: View, noun: string, param: string | undefined): string | undefined {
  const { names } = view
  if (hasOwnId(names) || view.attributes || (param && spelledAs(param, names))) return undefined
  const isList = (name: string): boolean => view.field(name).isList
  const isAboutCall = (name: string): boolean =>
    ABOUT_THE_CALL.test(keyOf(name)) || PAGE_HOLDER.test(keyOf(name))
  const inner = names.filter((name) => view.field(name).isRecord || (isList(name) && !param))
  const own = names.filter((name) => !isAboutCall(name))
  return (
    (param ? undefined : rowsFieldOf(names, isList, { isOutermost: true })) ??
    inner.find((name) => stemOf(name) === stemOf(noun)) ??
    inner.find(
      (name) => WRAPPER.test(keyOf(name)) && (own.length <= 3 || isEnvelope(names)) && !isAboutCall(name),
    ) ??
    inner.find((name) => (own.length === 1 && own[0] === name) || (own.length === 0 && name === 'page'))
  )
}

/** Looks through wrappers and envelopes. `param` is the path's last parameter, if it names one row. */
export function payloadOf(body: View, noun: string, param?: string): Payload {
  const payload: Payload = { path: [], view: body }
  while (payload.view.isRecord && payload.path.length < MAX_WRAPPERS) {
    const name = innerField(payload.view, noun, param)
    if (name === undefined) break
    payload.path.push(name)
    payload.view = payload.view.field(name)
  }
  return payload
}

/** An object that is a thing, and not only a report on the call. */
export function isThing(view: View): boolean {
  return (
    view.isRecord &&
    (hasOwnId(view.names) ||
      !view.names.every((name) => /^(?:data|result|detail)$/.test(name) || ABOUT_THE_CALL.test(keyOf(name))))
  )
}

/** How many of a view's fields are among `names`. `ownerId` counts as `owner`. */
export function overlapOf(view: View, names: readonly string[]): number {
  const bare = (name: string): string => stemOf(name.replace(/(?<=.)_?ids?$/i, ''))
  const known = new Set(names.map(bare))
  return allNames(view).filter((name) => known.has(bare(name))).length
}

/** The object in a body that shares most with a row of these fields. Nothing if none shares any. */
export function rowIn(body: View, noun: string, names: readonly string[]): Payload | undefined {
  const usual = payloadOf(body, noun, '*')
  const beside = ({ path, view }: Payload): Payload[] =>
    view.names
      .filter((name) => !names.includes(name))
      .map((name) => ({ path: [...path, name], view: view.field(name) }))
  const root = { path: [], view: body }
  const scored = [usual, root, ...beside(usual)]
    .filter(({ view }) => view.isRecord)
    .map((payload) => ({ payload, score: overlapOf(payload.view, names) }))
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.payload
}
