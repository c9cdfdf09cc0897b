import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { setNetwork } from '../server/actions.ts'
import type { NetworkInfo } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { formatDuration } from '../text/format.ts'

const NORMAL: NetworkInfo = { delay: 0, failureRate: 0 }

export function NetworkControl(): VNode {
  const network = useLive<NetworkInfo>('network', ['network']).data ?? NORMAL
  const share = Number((network.failureRate * 100).toFixed(2))
  const popover = useRef<HTMLFormElement>(null)
  const [delay, setDelay] = useState('')
  const [percent, setPercent] = useState('')

  /** Each time, the form opens on what holds, and not on typing that was abandoned. */
  function fill(): void {
    setDelay(String(network.delay || ''))
    setPercent(String(share || ''))
  }
  useLayoutEffect(fill, [network.delay, share])

  function apply(event: Event, next: NetworkInfo): void {
    event.preventDefault()
    setNetwork(next)
    popover.current?.hidePopover()
  }

  const effects = [
    network.delay > 0 && `+${formatDuration(network.delay)}`,
    share > 0 && `${share}% fail`,
  ].filter(Boolean)
  return (
    <>
      <button class={effects.length > 0 ? 'network warn' : 'network'} popovertarget="network">
        {effects.length > 0 ? `Network: ${effects.join(', ')}` : 'Network'}
      </button>
      <form
        ref={popover}
        id="network"
        popover="auto"
        aria-label="Slow network"
        onBeforeToggle={fill}
        onSubmit={(event) => apply(event, { delay: Number(delay), failureRate: Number(percent) / 100 })}
      >
        <p class="muted">For every mock, until a reset. A failure is a 500.</p>
        <div class="fields">
          <label class="wide">
            Added delay (ms)
            <input
              type="number"
              min={0}
              placeholder="0"
              value={delay}
              onInput={(event) => setDelay(event.currentTarget.value)}
            />
          </label>
          <label class="wide">
            Failures (%)
            <input
              type="number"
              min={0}
              max={100}
              step="any"
              placeholder="0"
              value={percent}
              onInput={(event) => setPercent(event.currentTarget.value)}
            />
          </label>
        </div>
        <footer>
          <button type="button" onClick={(event) => apply(event, NORMAL)}>
            Back to normal
          </button>
          <button class="primary">Slow down</button>
        </footer>
      </form>
    </>
  )
}
