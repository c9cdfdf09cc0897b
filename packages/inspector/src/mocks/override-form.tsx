import type { VNode } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { clearOverride, forceAnswer } from '../server/actions.ts'
import type { MockInfo } from '../server/types.ts'

const numberOf = (text: string): number | undefined => (text === '' ? undefined : Number(text))

export function OverrideForm({ mock: { id, override } }: { mock: MockInfo }): VNode {
  const [status, setStatus] = useState('')
  const [delay, setDelay] = useState('')
  useLayoutEffect(() => setStatus(String(override?.status ?? '')), [override?.status])
  useLayoutEffect(() => setDelay(String(override?.delay ?? '')), [override?.delay])

  function apply(event: Event): void {
    event.preventDefault()
    forceAnswer(id, { status: numberOf(status), delay: numberOf(delay) })
  }

  function remove(): void {
    setStatus('')
    setDelay('')
    clearOverride(id)
  }

  return (
    <form class="fields" onSubmit={apply}>
      <label class="short">
        Status
        <input
          type="number"
          min={200}
          max={599}
          placeholder="Its own"
          value={status}
          onInput={(event) => setStatus(event.currentTarget.value)}
        />
      </label>
      <label class="short">
        Delay (ms)
        <input
          type="number"
          min={0}
          placeholder="Its own"
          value={delay}
          onInput={(event) => setDelay(event.currentTarget.value)}
        />
      </label>
      <button>Apply</button>
      <button type="button" onClick={remove}>
        Remove
      </button>
    </form>
  )
}
