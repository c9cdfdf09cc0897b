import { defineMock } from '@mockdock/core'
import type { RadioMessage } from '../shared/types.ts'

const encode = (message: RadioMessage): string => JSON.stringify(message)
const fromControl = (text: string): string => encode({ from: 'Port control', text, own: false })
// In a build, each tab has mocks of its own.
const invitation = import.meta.env.DEV ? 'Open a second tab, and it will hear you too.' : 'Go ahead.'

export default defineMock({
  url: '/ws/radio/:channel',
  ws: true,
  setup(wss) {
    wss.on('connection', (socket, request) => {
      const from = decodeURIComponent(request.getCookie('desk') || 'Guest')
      socket.send(fromControl(`Channel ${request.params.channel} is open. ${invitation}`))

      socket.on('message', (data: Buffer) => {
        const text = data.toString()
        for (const client of wss.clients) client.send(encode({ from, text, own: client === socket }))
        socket.send(fromControl(`Copy that, ${from}.`))
      })
    })
  },
})
