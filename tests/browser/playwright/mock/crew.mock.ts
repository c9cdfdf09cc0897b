import { defineMock, defineResource } from '@mockdock/core'

let visits = 0

const page = `<!doctype html><title>Crew</title>
<input aria-label="Name"><button>Add</button><ul></ul><output></output>
<script type="module">
  async function show() {
    const crew = await (await fetch('/api/crew')).json()
    document.querySelector('ul').innerHTML = crew.map(({ name }) => '<li>' + name).join('')
  }
  document.querySelector('button').onclick = async () => {
    const body = JSON.stringify({ name: document.querySelector('input').value })
    await fetch('/api/crew', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body })
    document.querySelector('output').value = await (await fetch('/api/visits')).json()
    await show()
  }
  await show()
</script>`

export default defineMock([
  ...defineResource('/api/crew', { data: [{ id: 1, name: 'Ada' }] }),
  { url: '/api/page', type: 'html', body: page },
  { url: '/api/visits', body: () => ++visits },
  { url: '/api/headers', body: ({ headers }) => headers },
  { url: '/api/away', status: 302, headers: ({ query }) => ({ Location: query.to }) },
  { url: '/api/live', ws: true, setup: (wss) => wss.on('connection', (ws) => ws.send(String(++visits))) },
])
