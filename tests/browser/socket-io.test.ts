import { generate } from 'selfsigned'
import { expect, test } from 'vitest'
import { forTarget, startApp, useApp } from '../harness/index.ts'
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

  test('a client that polls over HTTP/2 outlasts long messages', async () => {
    const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
      algorithm: 'sha256',
    })
    const echo = `defineSocketIo({ setup: (io) => io.on('connection', (socket) => socket.on('echo', (text, done) => done(text))) })`
    const secure = await startApp(host, {
      files: { [FILE]: ioFile(echo), 'chat.html': PAGE },
      server: JSON.stringify({ https: { cert, key } }),
    })
    const inspector = `https://127.0.0.1:${secure.port}/__mock/api/mocks`
    // This waits for the first load.
    const page = await openPage(inspector, { ignoreHTTPSErrors: true })
    await page.goto(new URL('/chat.html', inspector).href)
    const echoed = await page.evaluate(`(async () => {
      const socket = io({ forceNew: true, transports: ['polling'], reconnection: false })
      let text = 'x'.repeat(2000)
      for (let count = 0; count < 5; count++) text = await socket.timeout(30000).emitWithAck('echo', text)
      return [text.length, performance.getEntriesByType('navigation')[0].nextHopProtocol]
    })()`)
    expect(echoed).toEqual([2000, 'h2'])
  })
})
