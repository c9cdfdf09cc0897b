import type { VNode } from 'preact'
import { formatCount } from '../text/format.ts'
import { linkTo, type View, VIEWS } from '../ui/route.ts'
import { NetworkControl } from './network-control.tsx'
import { SandboxPicker } from './sandbox-picker.tsx'
import { ThemeButton } from './theme-button.tsx'

const TITLES: Record<View, string> = {
  requests: 'Requests',
  mocks: 'Mocks',
  scenes: 'Scenes',
  state: 'State',
}

interface Props {
  current: View
  counts: Partial<Record<View, number>>
  errorCount: number
  overrideCount: number
  activeScenes: readonly string[]
  onShowOverrides: () => void
}

export function TopBar(props: Props): VNode {
  const { current, counts, errorCount, overrideCount, activeScenes } = props
  return (
    <header class="top-bar">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <rect width="32" height="32" rx="8" />
          <path d="M7 17h8v7H7zm10 0h8v7h-8zm-5-9h8v7h-8z" />
        </svg>
        Mockdock
      </h1>
      <nav aria-label="Views">
        {VIEWS.map((view, index) => (
          <a
            key={view}
            href={linkTo(view)}
            aria-current={view === current ? 'page' : undefined}
            aria-keyshortcuts={String(index + 1)}
            title={`Press ${index + 1}`}
          >
            {TITLES[view]}
            {!!counts[view] && <small>{counts[view].toLocaleString('en')}</small>}
          </a>
        ))}
      </nav>
      <div class="conditions">
        {errorCount > 0 && (
          <a class="tag bad" href={linkTo('mocks')}>
            {formatCount(errorCount, 'load error')}
          </a>
        )}
        {overrideCount > 0 && (
          <a class="tag warn" href={linkTo('mocks')} onClick={props.onShowOverrides}>
            {formatCount(overrideCount, 'override')}
          </a>
        )}
        {activeScenes.length > 0 && (
          <a class="tag scene" href={linkTo('scenes')}>
            Scene: {activeScenes.join(', ')}
          </a>
        )}
      </div>
      <SandboxPicker />
      <NetworkControl />
      <ThemeButton />
    </header>
  )
}
