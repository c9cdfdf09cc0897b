import type { RadioMessage } from '../../shared/types.ts'
import { element, find } from '../dom.ts'
import { showExchange } from '../feedback.ts'
import { createRetry } from '../retry.ts'

const path = '/ws/radio/12'

export function mountRadio(panel: HTMLElement): { reconnect: () => void } {
  const log = find(panel, '.messages')
  const input = find<HTMLInputElement>(panel, 'input')
  const sendButton = find<HTMLButtonElement>(panel, 'button')
  const retry = createRetry(() => (socket = connect()))
  let socket = connect()

  function showState(open: boolean): void {
    sendButton.disabled = !open
    showExchange(panel, { ok: open, status: open ? 'live' : 'offline', request: `WS ${path}` })
  }

  function connect(): WebSocket {
    const opened = new WebSocket(location.origin.replace(/^http/, 'ws') + path)
    sendButton.disabled = true
    opened.addEventListener('open', () => {
      retry.reset()
      showState(true)
    })
    opened.addEventListener('close', () => {
      if (opened !== socket) return
      showState(false)
      retry.later()
    })
    opened.addEventListener('message', (event) => {
      const { from, text, own }: RadioMessage = JSON.parse(event.data)
      log.append(element('p', own ? 'own' : '', element('small', '', from), element('span', '', text)))
      log.scrollTop = log.scrollHeight
    })
    return opened
  }

  find(panel, 'form').addEventListener('submit', (event) => {
    event.preventDefault()
    socket.send(input.value)
    input.value = ''
  })

  return {
    reconnect() {
      retry.reset()
      socket.close()
      log.replaceChildren()
      socket = connect()
    },
  }
}
