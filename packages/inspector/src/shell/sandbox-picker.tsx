import type { VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { chooseSandbox, sandbox } from '../server/call-api.ts'
import type { SandboxInfo } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { useStore } from '../ui/store.ts'
import { notify } from '../ui/toast.tsx'

export function SandboxPicker(): VNode | null {
  const chosen = useStore(sandbox)
  const live = useLive<SandboxInfo[]>('sandboxes', ['sandboxes']).data
  const isGone = chosen !== undefined && live !== undefined && !live.some(({ id }) => id === chosen)
  useLayoutEffect(() => {
    if (!isGone) return
    notify(`The sandbox ${chosen} has ended. This is the shared state.`)
    chooseSandbox(undefined)
  }, [isGone])

  if (!live?.length) return null
  return (
    <select
      class={chosen === undefined ? 'sandbox' : 'sandbox scene'}
      aria-label="Sandbox"
      value={chosen ?? ''}
      onChange={(event) => chooseSandbox(event.currentTarget.value || undefined)}
    >
      <option value="">Shared state</option>
      <optgroup label="Sandboxes">
        {live.map(({ id }) => (
          <option key={id} value={id}>
            {id}
          </option>
        ))}
      </optgroup>
    </select>
  )
}
