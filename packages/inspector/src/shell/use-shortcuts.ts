import { useLayoutEffect } from 'preact/hooks'
import { enterList } from '../ui/virtual-table.tsx'
import { linkTo, VIEWS } from '../ui/route.ts'

function onKeyDown(event: KeyboardEvent): void {
  const isTyping = event.target instanceof Element && event.target.matches('input, textarea, select')
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return
  const view = VIEWS[Number(event.key) - 1]
  if (view) {
    location.hash = linkTo(view)
  } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    // In the list, the details and the load errors, these keys already have a job.
    if (!(event.target as Element).closest('.split, .problems')) enterList(event, event.key)
  } else if (event.key === '/') {
    event.preventDefault()
    const search = document.querySelector<HTMLInputElement>('[type=search]')
    search?.focus()
    search?.select()
  }
}

export function useShortcuts(): void {
  useLayoutEffect(() => {
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [])
}
