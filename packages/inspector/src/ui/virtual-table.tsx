import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import { select } from './route.ts'
import { ROW_HEIGHT, useRowWindow } from './use-row-window.ts'

export interface Column<Row> {
  title: string
  /** The class that sizes it, and hides it when the table is narrow. */
  kind: string
  render: (row: Row) => ComponentChildren
}

interface Props<Row> {
  label: string
  rows: readonly Row[]
  columns: readonly Column<Row>[]
  idOf: (row: Row) => string
  selected: string | undefined
  /** Keeps the last row in sight as rows are added, until the user scrolls up or opens one. */
  followsEnd?: boolean
  /** Hears whether the user has scrolled away from the end. */
  onLeaveEnd?: (hasLeft: boolean) => void
  onSpace?: (row: Row) => void
}

function indexAfter(key: string, index: number, page: number, count: number): number | undefined {
  const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }
  if (key === 'Home') return 0
  if (key === 'End' || (key === 'ArrowUp' && index === -1)) return count - 1
  return steps[key] === undefined ? undefined : Math.max(0, Math.min(count - 1, index + steps[key]))
}

/** By how many places the row at `top` has moved, or else the next one that is still there. */
function shiftOf<Row>(
  before: readonly Row[],
  after: readonly Row[],
  top: number,
  idOf: (row: Row) => string,
): number {
  const places = new Map(after.map((row, index) => [idOf(row), index]))
  const kept = before.findIndex((row, index) => index >= top && places.has(idOf(row)))
  return kept === -1 ? 0 : places.get(idOf(before[kept]!))! - kept
}

/** Moves the focus to the view's list, if it has one, and presses `key` there in place of `event`. */
export function enterList(event: Event, key: string): void {
  const list = document.querySelector<HTMLElement>('[role=grid]')
  if (!list) return
  event.preventDefault()
  list.focus()
  list.dispatchEvent(new KeyboardEvent('keydown', { key }))
}

/** A table that draws only the rows in sight. It is one tab stop, and the selection follows the arrow keys. */
export function VirtualTable<Row>(props: Props<Row>): VNode {
  const { rows, columns, idOf, selected } = props
  const box = useRef<HTMLDivElement>(null)
  const isAtEnd = useRef(true)
  const { first, end, measure } = useRowWindow(box, rows.length)
  const index = useMemo(() => rows.findIndex((row) => idOf(row) === selected), [rows, idOf, selected])

  // Read before the rows change, since a list that shrinks takes the position with it.
  const scrolledTo = box.current?.scrollTop ?? 0
  const drawn = useRef(rows)
  useLayoutEffect(() => {
    const before = drawn.current
    drawn.current = rows
    if (props.followsEnd && isAtEnd.current && index === -1)
      box.current!.scrollTop = box.current!.scrollHeight
    else if (scrolledTo > 0) {
      const shift = shiftOf(before, rows, Math.floor(scrolledTo / ROW_HEIGHT), idOf)
      if (shift === 0) return
      box.current!.scrollTop = scrolledTo + shift * ROW_HEIGHT
    }
    measure()
  }, [rows])
  useLayoutEffect(() => () => props.onLeaveEnd?.(false), [])

  useLayoutEffect(() => {
    if (index === -1) return
    const { scrollTop, clientHeight } = box.current!
    // The heading takes up one row.
    const least = (index + 2) * ROW_HEIGHT - clientHeight
    box.current!.scrollTop = Math.min(index * ROW_HEIGHT, Math.max(scrollTop, least))
  }, [selected, index === -1])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return
    const page = Math.max(1, Math.floor(box.current!.clientHeight / ROW_HEIGHT) - 2)
    const next = rows[indexAfter(event.key, index, page, rows.length) ?? -1]
    const current = rows[index]
    if (next) select(idOf(next))
    else if (event.key === 'Enter' && current) document.querySelector<HTMLElement>('.detail')?.focus()
    else if (event.key === ' ' && current && props.onSpace) props.onSpace(current)
    else return
    event.preventDefault()
  }

  return (
    <div
      ref={box}
      class="table"
      role="grid"
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={rows.length + 1}
      aria-activedescendant={index >= first && index < end ? `row-${index}` : undefined}
      style={{ '--row-height': `${ROW_HEIGHT}px` }}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isAtEnd.current = scrollHeight - scrollTop - clientHeight < ROW_HEIGHT
        props.onLeaveEnd?.(!isAtEnd.current)
      }}
    >
      <div class="row heading" role="row" aria-rowindex={1}>
        {columns.map(({ title, kind }) => (
          <div key={kind} class={kind} role="columnheader">
            {title}
          </div>
        ))}
      </div>
      <div
        role="rowgroup"
        style={{ height: `${rows.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}
      >
        {rows.slice(first, end).map((row, offset) => (
          <div
            key={idOf(row)}
            id={`row-${first + offset}`}
            class="row"
            role="row"
            aria-rowindex={first + offset + 2}
            aria-selected={first + offset === index}
            onClick={() => select(idOf(row))}
          >
            {columns.map(({ kind, render }) => (
              <div key={kind} class={kind} role="gridcell">
                {render(row)}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  )
}
