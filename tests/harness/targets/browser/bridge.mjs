import { EventEmitter, once } from 'node:events'
import { STATUS_CODES } from 'node:http'
import { WebSocketServer } from 'ws'

const NO_STATUS = 1005
const ABNORMAL = 1006

function callOf({ method, url, headers }) {
  return { method, url, headers }
}

/** Carries requests and WebSockets to `in-page.mjs`. Each message on the line is `[id, name, value]`, with bytes in Base64. */
export class Bridge {
  #lastId = 0
  #line
  #channels = new Map()

  constructor(line) {
    this.#line = line.on('message', (message) => {
      const [id, name, value] = JSON.parse(message)
      this.#channels.get(id)?.emit(name, value)
    })
  }

  #open(client) {
    const id = ++this.#lastId
    const page = new EventEmitter()
    this.#channels.set(id, page)
    client.on('close', () => this.#channels.delete(id))
    return { page, tell: (name, value) => this.#line.send(JSON.stringify([id, name, value])) }
  }

  async request(req, res) {
    // A page hands over a whole body, or none.
    const chunks = await req.toArray().catch(() => undefined)
    if (!chunks) return
    const { page, tell } = this.#open(res)
    res.on('close', () => res.writableFinished || tell('abort'))
    page.on('unanswered', () => res.writeHead(404).end('no such file'))
    page.on('dropped', () => res.destroy())
    page.on('head', ({ status, statusText, headers }) => {
      // Sends the head at once, with its Latin-1 bytes intact.
      res.writeHead(status, statusText, headers.flat()).write(Buffer.alloc(0))
    })
    page.on('data', (data) => res.write(data, 'base64', () => tell('read')))
    page.on('end', () => res.end())
    tell('request', { ...callOf(req), body: Buffer.concat(chunks).toString('base64') })
  }

  async upgrade(req, socket, head) {
    socket.on('error', () => {})
    const { page, tell } = this.#open(socket)
    let client
    // The mock may speak before the handshake has been written.
    const whenOpen = (act) => (value) => setImmediate(() => act(value))
    page.on(
      'message',
      whenOpen(({ text, data }) => client.send(text ?? Buffer.from(data, 'base64'))),
    )
    page.on(
      'close',
      whenOpen(({ code, reason }) => {
        if (code === ABNORMAL) client.terminate()
        else client.close(code === NO_STATUS ? undefined : code, reason)
      }),
    )
    tell('connect', callOf(req))
    const [{ status, protocol }] = await once(page, 'handshake')
    if (status !== 101) return socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n\r\n`)
    const server = new WebSocketServer({ noServer: true, handleProtocols: () => protocol })
    server.handleUpgrade(req, socket, head, (opened) => (client = opened))
    client.on('message', (data, isBinary) =>
      tell('message', isBinary ? { data: data.toString('base64') } : { text: String(data) }),
    )
    client.on('close', (code, reason) => tell('close', { code, reason: String(reason) }))
  }
}
