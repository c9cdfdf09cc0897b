import { useLayoutEffect } from 'preact/hooks'
import { linkTo, VIEWS } from './route.ts'

function onKeyDown(event: KeyboardEvent): void {
  const isTyping = event.target instanceof Element && event.target.matches('input, textarea, select')
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return
  const view = VIEWS[Number(event.key) - 1]
  if (view) {
    location.hash = linkTo(view)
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
