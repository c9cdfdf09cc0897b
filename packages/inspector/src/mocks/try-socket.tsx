import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { sandbox } from '../server/call-api.ts'
import type { MockInfo } from '../server/types.ts'
import { formatSize } from '../text/format.ts'
import { Section } from '../ui/split.tsx'
import { useStore } from '../ui/store.ts'
import { ownUrl, samplePath } from './sample-path.ts'

const MAX_LINES = 100
const MAX_LINE_LENGTH = 2000

export function TrySocket({ mock }: { mock: MockInfo }): VNode {
  const [path, setPath] = useState(samplePath(mock.url))
  const [message, setMessage] = useState('')
  const [lines, setLines] = useState<string[]>([])
  const [socket, setSocket] = useState<WebSocket | undefined>(undefined)
  useEffect(() => () => socket?.close(), [socket])
  // A browser cannot give a handshake the sandbox's header.
  const note = useStore(sandbox) === undefined ? undefined : 'in the shared state, not this sandbox'

  function log(line: string): void {
    const shown = line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line
    setLines((earlier) => [...earlier, shown].slice(-MAX_LINES))
  }

  function connectOrClose(event: Event): void {
    event.preventDefault()
    if (socket) return socket.close()
    try {
      const next = new WebSocket(ownUrl(path).href.replace(/^http/, 'ws'))
      next.onopen = () => log('Connected')
      next.onmessage = ({ data }: MessageEvent<string | Blob>) =>
        log(`↓ ${typeof data === 'string' ? data : `binary, ${formatSize(data.size)}`}`)
      next.onclose = ({ code, reason }) => {
        log(`Closed with ${code} ${reason}`)
        setSocket(undefined)
      }
      setSocket(next)
    } catch (error) {
      log((error as Error).message)
    }
  }

  function send(event: Event): void {
    event.preventDefault()
    if (socket?.readyState !== WebSocket.OPEN) return
    socket.send(message)
    log(`↑ ${message}`)
    setMessage('')
  }

  return (
    <Section title="Try it" note={note}>
      <form class="fields" onSubmit={connectOrClose}>
        <label class="wide">
          Path
          <input required value={path} onInput={(event) => setPath(event.currentTarget.value)} />
        </label>
        <button class="primary">{socket ? 'Disconnect' : 'Connect'}</button>
      </form>
      <form class="fields" onSubmit={send}>
        <label class="wide">
          Message
          <input value={message} onInput={(event) => setMessage(event.currentTarget.value)} />
        </label>
        <button disabled={!socket}>Send</button>
      </form>
      {lines.length > 0 && <pre role="log">{lines.join('\n')}</pre>}
    </Section>
  )
}
