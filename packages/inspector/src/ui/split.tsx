import type { ComponentChildren, VNode } from 'preact'
import { select } from './route.ts'
import { IconButton } from './icon.tsx'
import { notify } from './toast.tsx'

function closeDetail(): void {
  select()
  document.querySelector<HTMLElement>('[role=grid]')?.focus()
}

/** Notes whether a form holds typing that has not been sent, which Escape must not discard. */
export function markTyping({ target }: Event, isUnsent: boolean): void {
  ;(target as Element).closest('form')?.toggleAttribute('data-unsent', isUnsent)
}

function onKeyDown({ key, isComposing, target }: KeyboardEvent): void {
  if (key !== 'Escape' || isComposing) return
  if (document.querySelector('.detail [data-unsent]'))
    notify('Your typing is kept. To discard it, close the details with ×.')
  else if (!(target instanceof HTMLTextAreaElement)) closeDetail()
}

/** A list with a `Detail` beside it, or under it in a narrow window. */
export function Split({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="split" onKeyDown={onKeyDown}>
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
    <aside
      class="detail"
      aria-label={label}
      tabIndex={-1}
      onInput={(event) => markTyping(event, true)}
      onSubmitCapture={(event) => markTyping(event, false)}
    >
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
