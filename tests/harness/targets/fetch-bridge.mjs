import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'

function toRequest(req, signal) {
  const headers = Object.entries(req.headers).map(([name, value]) => [name, String(value)])
  const isSent = 'transfer-encoding' in req.headers || Number(req.headers['content-length']) > 0
  const hasBody = isSent && req.method !== 'GET' && req.method !== 'HEAD'
  // An upload that the mocks refuse is cancelled, and its connection must live to carry the refusal.
  const body = hasBody ? ReadableStream.from(req.iterator({ destroyOnReturn: false })) : undefined
  const init = { method: req.method, headers, body, signal, duplex: 'half', redirect: 'manual' }
  return new Request(`http://${req.headers.host}${req.url}`, init)
}

/** A `node:http` listener that has `fetch` answer each request. A failed call drops the connection. */
export function bridge(fetch) {
  return async (req, res) => {
    const left = new AbortController()
    res.on('close', () => res.writableFinished || left.abort())
    try {
      const response = await fetch(toRequest(req, left.signal))
      res.writeHead(response.status, response.statusText, [...response.headers].flat())
      // Sends the head at once, with its Latin-1 bytes intact.
      res.write(Buffer.alloc(0))
      await pipeline(Readable.from(response.body ?? []), res)
      req.resume()
    } catch (error) {
      if (error.cause?.message === 'read ECONNRESET') req.socket.resetAndDestroy()
      else res.destroy()
    }
  }
}
