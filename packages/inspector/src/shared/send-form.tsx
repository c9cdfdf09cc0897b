import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { sendToClients } from '../server/actions.ts'

export function SendForm({ mockId }: { mockId: string }): VNode {
  const [data, setData] = useState('')
  const send = (event: Event): void => {
    event.preventDefault()
    sendToClients(mockId, data)
  }
  return (
    <form class="fields" onSubmit={send}>
      <label class="wide">
        To the mock’s clients
        <input value={data} onInput={(event) => setData(event.currentTarget.value)} />
      </label>
      <button>Send to all</button>
    </form>
  )
}
