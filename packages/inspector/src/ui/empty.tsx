import type { ComponentChildren, VNode } from 'preact'

/** Stands in for a list with nothing in it. The children say what to do next. */
export function Empty({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children}
    </div>
  )
}
