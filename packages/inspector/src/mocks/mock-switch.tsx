import type { VNode } from 'preact'
import { toggleMock } from '../server/actions.ts'
import type { MockInfo } from '../server/types.ts'

/** In a row it is no tab stop: there the space bar works it. */
export function MockSwitch({ mock, isInRow }: { mock: MockInfo; isInRow?: boolean }): VNode {
  return (
    <button
      class="switch"
      role="switch"
      aria-checked={mock.enabled}
      aria-label={isInRow ? `Enable ${mock.url}` : undefined}
      tabIndex={isInRow ? -1 : 0}
      onClick={(event) => {
        event.stopPropagation()
        toggleMock(mock.id)
      }}
      // Keeps the focus off a row that scrolling may remove.
      onMouseDown={(event) => isInRow && event.preventDefault()}
    />
  )
}
