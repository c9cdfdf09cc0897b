import type { VNode } from 'preact'
import { resetEverything } from '../server/actions.ts'
import type { StateInfo } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { compileSearch } from '../text/search.ts'
import { Empty } from '../ui/empty.tsx'
import { type Filter, FilterBar } from '../ui/filter-bar.tsx'
import { Split } from '../ui/split.tsx'
import { createStore, useStore } from '../ui/store.ts'
import { type Column, VirtualTable } from '../ui/virtual-table.tsx'
import { StatePane } from './state-pane.tsx'

const NO_FILTER: Filter<'All'> = { query: '', kind: 'All' }
const filter = createStore(NO_FILTER)
const idOf = ({ key }: StateInfo): string => key

const COLUMNS: Column<StateInfo>[] = [
  { title: 'Key', kind: 'main', render: ({ key }) => key },
  { title: 'Value', kind: 'preview', render: ({ preview }) => preview.slice(0, 300) },
  { title: 'Kind', kind: 'source', render: ({ kind }) => <span class="tag accent">{kind}</span> },
  { title: 'Items', kind: 'count', render: ({ length }) => length },
]

export function StateView({ selected }: { selected: string | undefined }): VNode | null {
  const matches = compileSearch(useStore(filter).query)
  const { data: values, error } = useLive<StateInfo[]>('state', ['state', 'mocks'], { polls: true })
  if (!values) return error ? <Empty title="The state could not be read">{error}</Empty> : null
  const rows = values.filter(({ key, kind }) => matches(`${key} ${kind}`))
  const open = values.find(({ key }) => key === selected)

  return (
    <>
      <FilterBar label="Search state" filter={filter}>
        <button
          title="State, sequences, caches, overrides, scenes and the list of requests"
          onClick={resetEverything}
        >
          Reset everything
        </button>
      </FilterBar>
      <Split>
        {rows.length > 0 ? (
          <VirtualTable label="State" rows={rows} columns={COLUMNS} idOf={idOf} selected={selected} />
        ) : values.length > 0 ? (
          <Empty title="No state fits the search">
            <button onClick={() => filter.set(NO_FILTER)}>Show all state</button>
          </Empty>
        ) : (
          <Empty title="No state yet">
            <p>Share a value between mocks, or define a resource, and watch it change here.</p>
            <pre>{"const cart = defineMockData('cart', [])"}</pre>
          </Empty>
        )}
        {open && <StatePane key={open.key} state={open} />}
      </Split>
    </>
  )
}
