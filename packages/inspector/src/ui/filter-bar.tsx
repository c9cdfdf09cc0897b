import type { ComponentChildren, VNode } from 'preact'
import { Icon } from './icon.tsx'
import { type Store, useStore } from './store.ts'
import { enterList } from './virtual-table.tsx'

export interface Filter<Kind extends string> {
  query: string
  kind: Kind
}

interface Props<Kind extends string> {
  label: string
  filter: Store<Filter<Kind>>
  kinds?: readonly Kind[]
  children?: ComponentChildren
}

function goOnToList(event: KeyboardEvent): void {
  if (!event.isComposing && (event.key === 'ArrowDown' || event.key === 'Enter')) enterList(event, 'Home')
}

export function FilterBar<Kind extends string>({ label, filter, kinds, children }: Props<Kind>): VNode {
  const current = useStore(filter)
  return (
    <div class="filter-bar">
      <label class="search">
        <Icon name="search" />
        <input
          type="search"
          aria-label={label}
          placeholder={label}
          spellcheck={false}
          value={current.query}
          onInput={(event) => filter.set({ ...current, query: event.currentTarget.value })}
          onKeyDown={goOnToList}
        />
        <kbd aria-hidden="true">/</kbd>
      </label>
      {kinds && (
        <div class="segments" role="group" aria-label="Show">
          {kinds.map((kind) => (
            <button
              key={kind}
              aria-pressed={kind === current.kind}
              onClick={() => filter.set({ ...current, kind })}
            >
              {kind}
            </button>
          ))}
        </div>
      )}
      <div class="extras">{children}</div>
    </div>
  )
}
