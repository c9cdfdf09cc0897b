/**
 * Runs in the page, as the other end of `bridge.mjs`. It calls the mocks where the page's first script does,
 * because `fetch` hides cookies, follows redirects and forbids headers.
 */
export async function answerBridge(engine) {
  // The first script has started the mocks, and a second start gives the same ones.
  const page = { folder: new URL('/', location), fetch: uncaught.fetch, asked: new URLSearchParams() }
  const mocks = await (await import(engine)).default(page)

  const answer = mocks.answer.bind(mocks)
  const caught = { status: 204, statusText: '', headers: [], body: new Uint8Array() }
  mocks.answer = async (call) => ('x-is-caught' in call.headers ? caught : answer(call))
  /** A mock is of no use if the first script lets its calls go by. */
  const isCaught = async (url) => (await fetch(url, { headers: { 'x-is-caught': '?' } })).status === 204

  const toBytes = (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))
  function toBase64(bytes) {
    let text = ''
    for (let at = 0; at < bytes.length; at += 8192)
      text += String.fromCharCode(...bytes.subarray(at, at + 8192))
    return btoa(text)
  }

  async function request({ url, body, ...rest }, tell, client) {
    const left = new AbortController()
    client.abort = () => left.abort()
    const call = { ...rest, url: new URL(location.origin + url), body: toBytes(body), signal: left.signal }
    const reply = (await isCaught(call.url)) && (await answer(call))
    if (!reply) return tell('unanswered')
    tell('head', { ...reply, body: undefined })
    for await (const chunk of reply.body instanceof Uint8Array ? [reply.body] : reply.body) {
      tell('data', toBase64(chunk))
      if (reply.body !== chunk) await new Promise((resolve) => (client.read = resolve))
    }
    tell('end')
  }

  async function connect({ url, ...rest }, tell, client) {
    const peer = {
      send: (message) =>
        tell('message', typeof message === 'string' ? { text: message } : { data: toBase64(message) }),
      close: (code, reason) => tell('close', { code, reason }),
    }
    // A page is never told why a socket failed, so the statuses are the bridge's.
    const mock = await mocks
      .connect({ ...rest, url: new URL(`ws://${location.host}${url}`) }, peer)
      .catch(() => null)
    if (!mock) return tell('handshake', { status: mock === null ? 400 : 404 })
    client.message = ({ text, data }) => mock.send(text ?? toBytes(data))
    client.close = ({ code, reason }) => mock.close(code, reason)
    tell('handshake', { status: 101, protocol: mock.protocol })
  }

  const line = new uncaught.WebSocket(`ws://${location.host}`)
  const clients = new Map()
  line.addEventListener('message', ({ data }) => {
    const [id, name, value] = JSON.parse(data)
    if (clients.has(id)) return clients.get(id)[name]?.(value)
    const tell = (...message) => line.send(JSON.stringify([id, ...message]))
    clients.set(id, {})
    ;({ request, connect })[name](value, tell, clients.get(id)).catch(() => tell('dropped'))
  })
  await new Promise((resolve) => line.addEventListener('open', resolve))
}
