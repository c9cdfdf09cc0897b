import type { VNode } from 'preact'
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import { toggleMock } from '../server/actions.ts'
import type { HitCounts, MockInfo, ProblemInfo } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { formatCount } from '../text/format.ts'
import { compileSearch } from '../text/search.ts'
import { Methods, Operation } from '../ui/badges.tsx'
import { Empty } from '../ui/empty.tsx'
import { type Filter, FilterBar } from '../ui/filter-bar.tsx'
import { select } from '../ui/route.ts'
import { Split } from '../ui/split.tsx'
import { createStore, useStore } from '../ui/store.ts'
import { type Column, VirtualTable } from '../ui/virtual-table.tsx'
import { MockPane } from './mock-pane.tsx'
import { MockSwitch } from './mock-switch.tsx'
import { MockTags, SourceKind } from './mock-tags.tsx'
import { Problems } from './problems.tsx'

const KINDS = {
  All: () => true,
  Used: (_, hits) => hits > 0,
  Unused: (_, hits) => hits === 0,
  Overridden: ({ override }) => override !== undefined,
} satisfies Record<string, (mock: MockInfo, hits: number) => boolean>
type Kind = keyof typeof KINDS

const NO_FILTER: Filter<Kind> = { query: '', kind: 'All' }
const filter = createStore(NO_FILTER)
const idOf = (mock: MockInfo): string => mock.id

export const showOverriddenMocks = (): void => filter.set({ query: '', kind: 'Overridden' })

interface Props {
  mocks: MockInfo[]
  problems: ProblemInfo[]
  selected: string | undefined
}

export function MocksView({ mocks, problems, selected }: Props): VNode {
  const { query, kind } = useStore(filter)
  const hits = useLive<HitCounts>('hits', ['requests', 'mocks']).data
  const hitsOf = (mock: MockInfo): number => (hits ? (hits[mock.id] ?? 0) : mock.hits)
  const found = useMemo(() => {
    const matches = compileSearch(query)
    return mocks.filter(({ method, url, file, name, operation, summary, scene, conditions }) =>
      matches([...method, url, operation, summary, file, name, ...scene, ...conditions].join(' ')),
    )
  }, [mocks, query])
  const rows = useMemo(() => found.filter((mock) => KINDS[kind](mock, hitsOf(mock))), [found, kind, hits])
  // An edit may give the open mock another id, and its id to another mock.
  const last = useRef<MockInfo>(undefined)
  const open = (last.current = useMemo(() => {
    const lineage = last.current?.id === selected ? last.current?.lineage : undefined
    return mocks.find((mock) => mock.lineage === lineage) ?? mocks.find(({ id }) => id === selected)
  }, [mocks, selected]))
  useLayoutEffect(() => {
    if (open && open.id !== selected) select(open.id)
  }, [open])

  const columns: Column<MockInfo>[] = [
    { title: 'On', kind: 'toggle', render: (mock) => <MockSwitch mock={mock} isInRow /> },
    { title: 'Method', kind: 'method-list', render: ({ method }) => <Methods names={method} /> },
    {
      title: 'Url',
      kind: 'main',
      render: (mock) => (
        <>
          {mock.enabled ? mock.url : <s>{mock.url}</s>}
          <Operation name={mock.operation} />
          <span class="tags">
            {mock.order && (
              <span class="tag info" title="Its turn among the mocks for this url and method">
                {mock.order.place} of {mock.order.of}
              </span>
            )}
            <MockTags mock={mock} />
            {mock.source !== 'code' && <SourceKind mock={mock} />}
            {mock.summary && <span class="muted condition">{mock.summary}</span>}
            {mock.conditions.length > 0 && <span class="muted condition">{mock.conditions.join(' · ')}</span>}
          </span>
        </>
      ),
    },
    { title: 'File', kind: 'file', render: ({ file }) => <bdi>{file}</bdi> },
    { title: 'Hits', kind: 'count', render: (mock) => hitsOf(mock) || <span class="muted">0</span> },
  ]

  return (
    <>
      <FilterBar label="Search mocks" filter={filter} kinds={Object.keys(KINDS) as Kind[]}>
        <output class="muted">
          {rows.length < mocks.length && `${rows.length.toLocaleString('en')} of `}
          {formatCount(mocks.length, 'mock')}
        </output>
      </FilterBar>
      <Problems problems={problems} />
      <Split>
        {rows.length > 0 ? (
          <VirtualTable
            // A new search starts unscrolled.
            key={kind + query}
            label="Mocks"
            rows={rows}
            columns={columns}
            idOf={idOf}
            selected={selected}
            onSpace={({ id }) => toggleMock(id)}
          />
        ) : mocks.length > 0 ? (
          <Empty title="No mock fits the search">
            <button onClick={() => filter.set(NO_FILTER)}>Show all mocks</button>
          </Empty>
        ) : (
          <Empty title="No mocks yet">
            <p>
              Save this as <code>hello.mock.ts</code> in your mock folder, and it appears here at once.
            </p>
            <pre>{"export default {\n  url: '/api/hello',\n  body: { hello: 'world' },\n}"}</pre>
          </Empty>
        )}
        {open && <MockPane mock={open} hits={hitsOf(open)} />}
      </Split>
    </>
  )
}
