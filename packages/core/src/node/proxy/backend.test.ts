import { once } from 'node:events'
import { Agent, createServer, request, type RequestOptions, type Server } from 'node:http'
import { connect, type AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { connectBackend } from '@mockdock/core/command'
import { expect, onTestFinished, test } from 'vitest'

const OFFER = 'GET /live HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n'

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return (server.address() as AddressInfo).port
}

async function proxyTo(target: Server, path = '') {
  const warnings: string[] = []
  const host = `127.0.0.1:${await listen(target)}`
  const backend = connectBackend(`http://${host}${path}`, (message) => warnings.push(message))
  const front = createServer((incoming, response) => backend.forward(incoming, response))
  const port = await listen(front.on('upgrade', (...offer) => backend.forwardUpgrade(...offer)))
  const open = (options: RequestOptions = {}) => request({ host: '127.0.0.1', port, ...options })
  const send = async (options?: RequestOptions, body?: Buffer) =>
    (await once(open(options).end(body), 'response'))[0]
  return { host, warnings, open, send, socket: () => connect(port, '127.0.0.1') }
}

test.for([
  ['/v1', '/', '/v1'],
  ['/v1/', '/a%20b?c=1', '/v1/a%20b?c=1'],
  ['/v1?key=$&', '/a', '/v1/a?key=$&'],
  ['?key=k', '//a?b', '//a?key=k&b'],
])('the target %s and the path %s make %s', async ([base, path, joined]) => {
  const target = createServer(({ url, headers }, response) => response.end(`${headers.host} ${url}`))
  const { host, send } = await proxyTo(target, base)
  expect(await text(await send({ path }))).toBe(`${host} ${joined}`)
})

test('streams both ways after an Expect, and keeps the head', async () => {
  const { open } = await proxyTo(
    createServer((incoming, response) => {
      incoming.pipe(response.writeHead(201, 'Made', { 'set-cookie': ['a=1', 'b=2'] }))
    }),
  )
  const outgoing = open({ method: 'PUT', headers: { expect: '100-continue' } })
  await once(outgoing, 'continue')
  outgoing.write('first')
  const [answer] = await once(outgoing, 'response')
  outgoing.end(' last')
  expect([answer.statusCode, answer.statusMessage]).toEqual([201, 'Made'])
  expect([answer.headers['set-cookie'], await text(answer)]).toEqual([['a=1', 'b=2'], 'first last'])
})

test('an answer before the end of an upload leaves the connection usable', async () => {
  const { send } = await proxyTo(createServer((_, response) => response.writeHead(413).end('no')))
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  expect(await text(await send({ method: 'POST', agent }, Buffer.alloc(16e6)))).toBe('no')
  expect(await text(await send({ agent }))).toBe('no')
})

test('a client that leaves ends the request to the target, with no warning', async () => {
  const target = createServer().on('upgrade', (_, socket) => socket.resume())
  const { open, socket, warnings } = await proxyTo(target)
  const outgoing = open().on('error', () => {})
  outgoing.end()
  const [, response] = await once(target, 'request')
  outgoing.destroy()
  await once(response, 'close')
  const client = socket()
  client.write(OFFER)
  const [, offered] = await once(target, 'upgrade')
  client.destroy()
  await once(offered, 'end')
  offered.destroy()
  expect(warnings).toEqual([])
})

test('a response that the target cuts short is cut short', async () => {
  const { send, warnings } = await proxyTo(
    createServer((_, response) => response.write('half', () => response.destroy())),
  )
  await expect(send().then(text)).rejects.toThrow()
  expect(warnings).toEqual([expect.stringContaining('cut its response short')])
})

test.for(['099 Odd', '101 Unasked\r\nConnection: Upgrade\r\nUpgrade: x'])('%j is a 502', async (head) => {
  const { send } = await proxyTo(createServer(({ socket }) => socket.end(`HTTP/1.1 ${head}\r\n\r\n`)))
  expect((await send()).statusCode).toBe(502)
})

test('an upgrade keeps the bytes that come with each head', async () => {
  const target = createServer().on('upgrade', (_, tunnel) => {
    tunnel.write('HTTP/1.1 101 OK\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\nhello ')
    tunnel.once('data', (bytes) => tunnel.end(bytes))
  })
  const client = (await proxyTo(target)).socket()
  client.write(`${OFFER}early`)
  expect(await text(client)).toMatch(/^HTTP\/1.1 101 .*\r\n\r\nhello early$/s)
})

test('a refused upgrade is passed on', async () => {
  const client = (await proxyTo(createServer((_, response) => response.writeHead(401).end('who?')))).socket()
  client.write(OFFER)
  expect(await text(client)).toMatch(/^HTTP\/1.1 401 .*\r\n\r\nwho\?$/s)
})
