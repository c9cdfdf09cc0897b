/** Runs as a mock and in a real server, so it may use nothing from outside itself. */
export async function answer(request, response) {
  const { pathname, searchParams } = new URL(`http://localhost${request.url}`)
  const query = Object.fromEntries(searchParams)
  const pause = () => new Promise((resolve) => setTimeout(resolve, 120))
  let body = ''
  for await (const chunk of request) body += String.fromCharCode(...chunk)
  for (const line of searchParams.getAll('cookie')) response.appendHeader('Set-Cookie', line)
  response.setHeader('Content-Type', query.type ?? 'text/plain')
  response.setHeader('Cache-Control', 'no-store')
  if (query.to) response.setHeader('Location', query.to)
  if (Number(query.hops)) response.setHeader('Location', `?hops=${query.hops - 1}`)
  response.statusCode = Number(query.hops) ? 302 : Number(query.status ?? 200)
  const name = pathname.split('/').at(-1)
  if (name === 'never') return
  if (name === 'raw') {
    const own = request.rawHeaders.filter((_, index, all) => !/^connection$/i.test(all[index - (index % 2)]))
    return response.end(
      JSON.stringify([request.method, request.url.replace(/^.\w+/, ''), own, body, request.trailers]),
    )
  }
  if (name === 'reset') return request.socket.resetAndDestroy()
  if (name === 'quiet') return response.flushHeaders()
  if (name === 'trailer') {
    response.setHeader('Trailer', 'X-Sum')
    response.write('a')
    response.addTrailers({ 'X-Sum': '1' })
    return response.end()
  }
  if (query.gzip) response.setHeader('Content-Encoding', 'gzip').setHeader('X-Twice', ['a', 'b'])
  if (name === 'late') await pause()
  if (name === 'locked') {
    const { authorization } = request.headers
    if (authorization) return response.end(`data: ${authorization}\n\n`)
    return response.writeHead(401, { 'WWW-Authenticate': `Basic realm="${pathname}"` }).end()
  }
  if (name === 'echo') {
    const names = ['accept', 'accept-language', 'content-type', 'content-length', 'cookie', 'host', 'origin']
    const headers = [...names, 'referer', 'user-agent', 'x-own'].map((each) => [each, request.headers[each]])
    const text = JSON.stringify({ method: request.method, headers: Object.fromEntries(headers), body })
    return response.end(text.replace(/(?:WebKit|HappyDOM)Form\w*Boundary[\w.]+/g, ''))
  }
  if (name === 'events') {
    const last = request.headers['last-event-id']
    if (last === '2') return response.writeHead(204).end()
    if (last) return response.end(`id: 2\ndata: after ${last}\n\n`)
  }
  if (query.hex) return response.end(Uint8Array.from(query.hex.match(/../g), (pair) => parseInt(pair, 16)))
  for (const part of searchParams.getAll('part')) {
    response.write(part)
    await pause()
  }
  if (name === 'drop') response.destroy()
  else if (name !== 'open') response.end(query.text ?? '')
}

/** The same for a WebSocket. */
export function echo(server) {
  server.on('connection', (socket) =>
    socket.on('message', (data, binary) =>
      String(data) === 'close' ? socket.close(4001, 'asked') : socket.send(data, { binary }),
    ),
  )
}

/** `answer` is the mock of `/mocked/`, and the server of `/real/`. `/passed/` has a mock that never applies. */
export const TWIN_MOCKS = `
  { url: '/mocked/*rest', method: ['GET', 'POST', 'PUT', 'HEAD'], response: ${answer.toString()} },
  { url: '/passed/*rest', validator: { query: { never: 'sent' } } }`

export const realServer = (request, response) =>
  request.url.startsWith('/mocked/') ? response.writeHead(418).end() : answer(request, response)
