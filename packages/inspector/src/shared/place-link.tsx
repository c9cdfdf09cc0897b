import type { VNode } from 'preact'
import { openInEditor } from '../server/actions.ts'
import { reachesFiles } from '../server/connection.ts'
import { useStore } from '../ui/store.ts'

interface Props {
  place: string
  /** The route of the mock or problem that names the place. Without one it is plain text. */
  owner: string | undefined
  index?: number
}

export function PlaceLink({ place, owner, index }: Props): VNode {
  const canOpen = useStore(reachesFiles)
  if (!canOpen || owner === undefined) return <code>{place}</code>
  const open = (event: Event): void => {
    event.preventDefault()
    openInEditor(owner, index)
  }
  return (
    <a class="place" href="#" title="Open in your editor" onClick={open}>
      <code>{place}</code>
    </a>
  )
}
