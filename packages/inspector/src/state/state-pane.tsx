import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { resetState } from '../server/actions.ts'
import type { StateInfo, StatePage } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { formatCount } from '../text/format.ts'
import { CodeBlock } from '../ui/code-block.tsx'
import { Detail, Section } from '../ui/split.tsx'

const lastOffsetOf = ({ total, limit }: StatePage): number =>
  Math.max(0, Math.ceil(total / limit) - 1) * limit

function Pager({ page, onTurn }: { page: StatePage; onTurn: (offset: number) => void }): VNode {
  const { unit, offset, limit, total } = page
  const last = lastOffsetOf(page)
  const turn = (label: string, to: number): VNode => (
    <button disabled={to === offset} onClick={() => onTurn(to)}>
      {label}
    </button>
  )
  const [from, to, all] = [offset + 1, Math.min(total, offset + limit), total].map((n) =>
    n.toLocaleString('en'),
  )
  return (
    <p class="facts pager">
      {turn('First', 0)}
      {turn('Previous', Math.max(0, offset - limit))}
      {turn('Next', Math.min(last, offset + limit))}
      {turn('Last', last)}
      <output class="muted">
        {unit === 'row' ? 'Rows' : 'Lines'} {from}–{to} of {all}
      </output>
    </p>
  )
}

export function StatePane({ state: { key, length } }: { state: StateInfo }): VNode {
  const [offset, setOffset] = useState(0)
  const path = `state/${encodeURIComponent(key)}?offset=${offset}`
  const { data, error } = useLive<StatePage>(path, ['state', 'mocks'], { polls: true })
  // The last page stays while the next one loads, so that the buttons keep their place and the focus.
  const shown = useRef(data)
  const page = (shown.current = data ?? shown.current)
  useLayoutEffect(() => {
    if (data && data.offset > lastOffsetOf(data)) setOffset(lastOffsetOf(data))
  }, [data])

  return (
    <Detail label="State details" title={key}>
      <p class="facts">
        <button onClick={() => resetState(key)}>Reset to its first value</button>
        {length !== null && <span class="muted">{formatCount(length, 'item')}</span>}
      </p>
      {error && <p class="facts bad">{error}</p>}
      {page && page.total > page.limit && <Pager page={page} onTurn={setOffset} />}
      {page && (
        <Section title="Value">
          <CodeBlock text={page.text} what={page.total > page.limit ? 'this page' : 'the value'} />
        </Section>
      )}
    </Detail>
  )
}
