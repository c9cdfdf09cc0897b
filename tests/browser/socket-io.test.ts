import { test } from 'vitest'
import { forTarget, useApp } from '../harness/index.ts'
import { ioFile } from '../harness/socket-io.ts'
import { useChromium } from './chromium.ts'
import { click, texts } from './inspector-page.ts'

const openPage = useChromium()
const FILE = 'mock/chat.mock.ts'

const chat = (name: string) =>
  ioFile(`defineSocketIo({
  setup: (io) => io.on('connection', (socket) => socket.emit('line', '${name}')),
})`)

const PAGE = `<!doctype html><ul></ul>
<script src="/socket.io/socket.io.js"></script>
<script>
  io({ reconnectionDelay: 10 }).on('line', (text) => {
    document.querySelector('ul').appendChild(document.createElement('li')).textContent = text
  })
</script>`

forTarget('vite', 'socket.io in a browser', (host) => {
  const app = useApp(host, { files: { [FILE]: chat('first'), 'chat.html': PAGE } })

  test('the inspector names its events and sends one, and the page follows an edit', async () => {
    await app.get('/__mock/api/mocks')
    const page = await openPage(`${app.url}/chat.html`)
    await texts(page, 'li').toEqual(['first'])

    const inspector = await openPage(`${app.url}/__mock/`)
    await inspector.locator('.row', { hasText: 'WS' }).click()
    await texts(inspector, '.messages .tag').toEqual(['connect', 'connect', 'line'])
    await inspector.getByLabel('To the mock’s clients').fill('["line", "pushed"]')
    await click(inspector, 'Send to all')
    await texts(page, 'li').toEqual(['first', 'pushed'])

    app.write({ [FILE]: chat('second') })
    await texts(page, 'li').toEqual(['first', 'pushed', 'second'])
  })
})
