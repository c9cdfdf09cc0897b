// The page runs the same web cases against the same server, in tests/browser/static/calls.test.ts.
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { generate } from 'selfsigned'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { createProject, forTarget, mockFile } from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { echo, realServer, TWIN_MOCKS } from './twins/answer.ts'

const config = `import { mockDevServerPlugin } from '@mockdock/vite'
const page = { url: process.env.ORIGIN + '/page' }
export default {
  plugins: [mockDevServerPlugin({ cwd: process.env.MOCKS_FOLDER })],
  test: {
    dir: ${JSON.stringify(join(import.meta.dirname, 'twins'))},
    environment: process.env.KIND,
    environmentOptions: { jsdom: page, happyDOM: page },
    server: { deps: { external: [/packages.\\w+.dist/] } },
    testTimeout: 20_000,
  },
}`

/** Passes on only what is meant for this machine. */
function createProxy() {
  const proxy = http.createServer((request, response) => {
    const { port, pathname, search } = new URL(request.url!)
    http.get({ host: '127.0.0.1', port, path: pathname + search }, (answer) => answer.pipe(response))
  })
  return proxy.on('connect', ({ url }, socket) => {
    const target = connect(Number(url!.split(':').at(-1)), '127.0.0.1').on('error', () => socket.destroy())
    socket.on('error', () => target.destroy()).write('HTTP/1.1 200 OK\r\n\r\n')
    socket.pipe(target).pipe(socket)
  })
}

forTarget('vite', 'a caller sees what it would over a real socket', () => {
  const env = { NO_COLOR: '1' } as Record<string, string>
  const servers: any[] = []
  const leaks: string[] = []

  async function listen(server, scheme = 'http') {
    servers.push(server)
    server.on('request', ({ url, rawHeaders }) => {
      if (url.startsWith('/mocked/') || /x-mock/i.test(rawHeaders.join())) leaks.push(url)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return `${scheme}://127.0.0.1:${server.address().port}`
  }

  beforeAll(async () => {
    const extensions = [
      { name: 'subjectAltName' as const, altNames: [{ type: 7 as const, ip: '127.0.0.1' }] },
    ]
    const pems = await generate([{ name: 'commonName', value: 'twin' }], { algorithm: 'sha256', extensions })
    const plain = http.createServer(realServer)
    const secure = https.createServer({ key: pems.private, cert: pems.cert }, realServer)
    for (const server of [plain, secure])
      echo(new WebSocketServer({ server, verifyClient: ({ req }) => !req.url.startsWith('/mocked/') }))
    env.CA = pems.cert
    env.ORIGIN = await listen(plain)
    env.SECURE_ORIGIN = await listen(secure, 'https')
    env.HTTP2_ORIGIN = await listen(http2.createServer(realServer))
    env.PROXY_ORIGIN = await listen(createProxy())
  })
  afterAll(() => servers.forEach((server) => server.close().closeAllConnections?.()))

  test.for(['node', 'jsdom', 'happy-dom'])('in %s', async (KIND) => {
    const cwd = createProject({
      'vite.config.js': config,
      'mock/twin.mock.js': mockFile(
        `${TWIN_MOCKS}, { url: '/mocked/socket', ws: true, setup: ${echo.toString()} }`,
      ),
    })
    const args = [binOf(currentHome, 'vitest'), 'run']
    const { exit, output } = await run({ args, cwd, env: { ...env, KIND, MOCKS_FOLDER: cwd } })
    expect(exit, output).toBe(0)
    expect(output).toMatch(/Tests +\d{2,} passed/)
    expect(leaks).toEqual([])
  })
})
