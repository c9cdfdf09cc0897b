import type { ComponentChildren, VNode } from 'preact'
import { select } from './route.ts'
import { IconButton } from './icon.tsx'

function closeDetail(): void {
  select()
  document.querySelector<HTMLElement>('[role=grid]')?.focus()
}

/** A list with a `Detail` beside it, or under it in a narrow window. */
export function Split({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="split" onKeyDown={(event) => event.key === 'Escape' && !event.isComposing && closeDetail()}>
      {children}
    </div>
  )
}

interface DetailProps {
  label: string
  title: ComponentChildren
  children: ComponentChildren
}

export function Detail({ label, title, children }: DetailProps): VNode {
  return (
    <aside class="detail" aria-label={label} tabIndex={-1}>
      <header>
        <h2>{title}</h2>
        <IconButton icon="close" label="Close the details" onClick={closeDetail} />
      </header>
      {children}
    </aside>
  )
}

interface SectionProps {
  title: string
  note?: string
  isClosed?: boolean
  children: ComponentChildren
}

export function Section({ title, note, isClosed, children }: SectionProps): VNode {
  return (
    <details class="section" open={!isClosed}>
      <summary>
        {title} <small>{note}</small>
      </summary>
      {children}
    </details>
  )
}
