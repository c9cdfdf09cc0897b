import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { MessageList, RequestDetail, StreamMessage } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { SendForm } from '../shared/send-form.tsx'
import { formatClock, formatSize } from '../text/format.ts'
import { Section } from '../ui/split.tsx'

function Message({
  message: { from, time, text, size, isBinary, event },
}: {
  message: StreamMessage
}): VNode {
  const isSent = from === 'client'
  return (
    <li>
      <span
        class={isSent ? 'good' : 'info'}
        role="img"
        aria-label={isSent ? 'From the client' : 'To the client'}
      >
        {isSent ? '↑' : '↓'}
      </span>
      <code>
        {event && <span class="tag">{event}</span>} {isBinary ? <span class="muted">binary</span> : text}
        {!isBinary && size > 64 * 1024 && '…'}
      </code>
      <small>
        {formatSize(size)} · {formatClock(time)}
      </small>
    </li>
  )
}

export function StreamMessages({
  request: { id, time, stream, mockId },
}: {
  request: RequestDetail
}): VNode | null {
  const list = useLive<MessageList>(`requests/${id}/messages`, ['messages', 'requests'], {
    version: String(time),
  }).data
  const box = useRef<HTMLUListElement>(null)
  const isAtEnd = useRef(true)
  useLayoutEffect(() => {
    if (box.current && isAtEnd.current) box.current.scrollTop = box.current.scrollHeight
  }, [list?.total])
  // One message each way is a plain call, which the bodies show.
  const isOnce = (side: string): boolean =>
    (list?.messages.filter(({ from }) => from === side).length ?? 0) < 2
  if (!list || (stream === 'rpc' && !list.isOpen && isOnce('client') && isOnce('server'))) return null

  const { messages, total, isOpen } = list
  const count =
    messages.length < total ? `the latest ${messages.length} of ${total.toLocaleString('en')}` : total
  return (
    <Section title="Messages" note={`${count} · ${isOpen ? 'open' : 'closed'}`}>
      {messages.length > 0 && (
        <ul
          ref={box}
          class="messages"
          aria-label="Messages"
          tabIndex={0}
          onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
            (isAtEnd.current = scrollHeight - scrollTop - clientHeight < 8)
          }
        >
          {messages.map((message) => (
            <Message key={message.id} message={message} />
          ))}
        </ul>
      )}
      {stream === 'websocket' && isOpen && mockId && <SendForm mockId={mockId} />}
    </Section>
  )
}
