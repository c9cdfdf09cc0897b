import type { VNode } from 'preact'
import { useMemo, useRef, useState } from 'preact/hooks'
import { clearRequests } from '../server/actions.ts'
import { apiUrl } from '../server/call-api.ts'
import { methodOf } from '../server/request-traits.ts'
import type { MockInfo, RequestSummary } from '../server/types.ts'
import { linkTo, select } from '../ui/route.ts'
import { formatClock, formatDuration, formatUrl } from '../text/format.ts'
import { compileSearch } from '../text/search.ts'
import { Methods, Operation, RpcStatus, Status } from '../ui/badges.tsx'
import { Empty } from '../ui/empty.tsx'
import { type Filter, FilterBar } from '../ui/filter-bar.tsx'
import { Split } from '../ui/split.tsx'
import { createStore, useStore } from '../ui/store.ts'
import { type Column, VirtualTable } from '../ui/virtual-table.tsx'
import { RequestPane } from './request-pane.tsx'
import { sourceName, SourceTag } from './source-tag.tsx'
import { forgotten, type ListedRequest, useKeptRequests } from './use-kept-requests.ts'

const KINDS = {
  All: () => true,
  Mocked: ({ source }) => source === 'mock' || source === 'recording',
  Unmatched: ({ source }) => source === 'backend' || source === 'none',
  Failed: ({ status, duration, rpcStatus, operation }) =>
    Boolean(rpcStatus?.code ?? operation?.errors) || (status === null ? duration !== null : status >= 400),
} satisfies Record<string, (request: RequestSummary) => boolean>
type Kind = keyof typeof KINDS

const NO_FILTER: Filter<Kind> = { query: '', kind: 'All' }
const filter = createStore(NO_FILTER)
const idOf = (request: RequestSummary): string => String(request.id)

function exportHar(requests: RequestSummary[]): void {
  const href = apiUrl(`har?ids=${requests.map(idOf).join()}`)
  Object.assign(document.createElement('a'), { href, download: 'mockdock.har' }).click()
}

interface Props {
  requests: RequestSummary[]
  mocks: MockInfo[]
  selected: string | undefined
}

export function RequestsView({ requests: journal, mocks, selected }: Props): VNode {
  const [isScrolled, setScrolled] = useState(false)
  const requests = useKeptRequests(journal, isScrolled || selected !== undefined)
  const { query, kind } = useStore(filter)
  const files = useMemo(
    () => new Map<string | null, string>(mocks.map(({ id, file }) => [id, file])),
    [mocks],
  )
  const rows = useMemo(() => {
    const matches = compileSearch(query)
    const textOf = (row: RequestSummary): string =>
      [
        methodOf(row),
        formatUrl(row.url),
        row.url,
        row.status,
        row.rpcStatus?.name,
        row.operation?.name,
        sourceName(row),
        files.get(row.mockId),
      ].join(' ')
    return requests.filter((row) => KINDS[kind](row) && matches(textOf(row)))
  }, [requests, files, query, kind])
  // What is open stays, whoever clears the journal.
  const lastOpen = useRef<ListedRequest>(undefined)
  const isSelected = (request: RequestSummary): boolean => idOf(request) === selected
  const open = (lastOpen.current =
    requests.find(isSelected) ??
    (lastOpen.current && isSelected(lastOpen.current) ? forgotten(lastOpen.current) : undefined))

  function clear(): void {
    if (!open?.isOpen) select()
    clearRequests()
  }

  const columns: Column<ListedRequest>[] = [
    { title: 'Time', kind: 'clock', render: ({ time }) => formatClock(time) },
    { title: 'Method', kind: 'method', render: (request) => <Methods names={[methodOf(request)]} /> },
    {
      title: 'Path',
      kind: 'main',
      render: ({ url, operation, isForgotten }) =>
        isForgotten ? (
          <span class="muted" title="It has left the journal">
            {formatUrl(url)}
          </span>
        ) : (
          <>
            {formatUrl(operation ? url.split('?', 1)[0]! : url)}
            <Operation {...operation} />
          </>
        ),
    },
    {
      title: 'Status',
      kind: requests.some(({ rpcStatus }) => rpcStatus?.code) ? 'code-name' : 'code',
      render: ({ status, rpcStatus }) =>
        rpcStatus ? <RpcStatus status={rpcStatus} isShort /> : <Status code={status} />,
    },
    { title: 'Source', kind: 'source', render: (request) => <SourceTag request={request} /> },
    { title: 'File', kind: 'file', render: ({ mockId }) => <bdi>{files.get(mockId)}</bdi> },
    {
      title: 'Took',
      kind: 'took',
      render: ({ duration: ms, isOpen, isForgotten }) =>
        ms !== null && !isOpen ? formatDuration(ms) : isForgotten ? '' : 'open',
    },
  ]

  return (
    <>
      <FilterBar label="Filter requests" filter={filter} kinds={Object.keys(KINDS) as Kind[]}>
        <button
          disabled={rows.length === 0}
          onClick={() => exportHar(rows.filter(({ isForgotten }) => !isForgotten))}
        >
          Export HAR
        </button>
        <button onClick={clear}>Clear</button>
      </FilterBar>
      <Split>
        {rows.length > 0 ? (
          <VirtualTable
            // A new search starts unscrolled.
            key={kind + query}
            label="Requests"
            rows={rows}
            columns={columns}
            idOf={idOf}
            selected={selected}
            followsEnd
            onLeaveEnd={setScrolled}
          />
        ) : requests.length > 0 ? (
          <Empty title="No request fits the filter">
            <button onClick={() => filter.set(NO_FILTER)}>Show all requests</button>
          </Empty>
        ) : (
          <Empty title="No requests yet">
            <p>
              Use{' '}
              <a href="../" target="_blank">
                your app
              </a>{' '}
              and its API calls appear here as they happen, or <a href={linkTo('mocks')}>try a mock</a> from
              this page.
            </p>
          </Empty>
        )}
        {open && <RequestPane summary={open} mocks={mocks} />}
      </Split>
    </>
  )
}
