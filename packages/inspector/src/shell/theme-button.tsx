import type { VNode } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { IconButton } from '../ui/icon.tsx'

const KEY = 'mockdock:theme'

const systemTheme = (): string => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')

/** Storage throws where the user has blocked it; the choice then lasts until a reload. */
function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage)
  } catch {
    return null
  }
}

export function ThemeButton(): VNode {
  const [chosen, setChosen] = useState(() => withStorage((storage) => storage.getItem(KEY)))

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = chosen ?? 'system'
    withStorage((storage) => (chosen ? storage.setItem(KEY, chosen) : storage.removeItem(KEY)))
  }, [chosen])

  function toggle(): void {
    const next = (chosen ?? systemTheme()) === 'dark' ? 'light' : 'dark'
    setChosen(next === systemTheme() ? null : next)
  }

  return <IconButton icon="theme" label="Switch between light and dark" onClick={toggle} />
}
