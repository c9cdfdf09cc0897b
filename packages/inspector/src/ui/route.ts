import { createStore } from './store.ts'

export const VIEWS = ['requests', 'mocks', 'scenes', 'state'] as const
export type View = (typeof VIEWS)[number]

export interface Route {
  view: View
  /** The id of the row whose details are open. */
  selected: string | undefined
}

function readRoute(): Route {
  const [name, query] = location.hash.slice(1).split('?')
  return {
    view: VIEWS.find((view) => view === name) ?? 'requests',
    selected: new URLSearchParams(query).get('id') ?? undefined,
  }
}

export const route = createStore(readRoute())
addEventListener('hashchange', () => route.set(readRoute()))

export function linkTo(view: View, id?: string): string {
  return id === undefined ? `#${view}` : `#${view}?${new URLSearchParams({ id })}`
}

let pendingWrite: number | undefined

/** Opens a row, or with no id closes it. Adds nothing to the history. */
export function select(id?: string): void {
  const next = { view: route.get().view, selected: id }
  const { hash } = location
  route.set(next)
  // Browsers refuse a burst of these, which a held arrow key would make.
  clearTimeout(pendingWrite)
  pendingWrite = setTimeout(() => {
    // The address changes a moment before `hashchange` says so.
    if (route.get() === next && location.hash === hash) history.replaceState(null, '', linkTo(next.view, id))
  }, 100)
}
