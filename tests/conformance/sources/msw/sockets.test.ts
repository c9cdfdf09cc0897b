import { once } from 'node:events'
import { createClient } from 'graphql-ws'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { Control } from '../../../harness/control.ts'
import {
  forEachProxyingTarget,
  forOneDevServer,
  forSourceAndBuilt,
  useApp,
  type App,
} from '../../../harness/index.ts'
import { waitFor } from '../../../harness/wait-for.ts'
import { MSW_3 } from './handlers.ts'

const links = {
  'mock/chat.mock.js': `import { ws } from 'msw'
const chat = ws.link('wss://chat.example/rooms/:room')
const on = (url, listener) => ws.link(url).addEventListener('connection', listener)
export default [
  chat.addEventListener('connection', ({ client, params, info }) => {
    client.send(JSON.stringify({ params, url: client.url, protocols: info.protocols }))
    client.addEventListener('message', (event) => {
      const { data } = event
      if (data === 'count') client.send(String(chat.clients.size))
      if (data === 'listed') client.send(String([...chat.clients].some(({ id }) => id === client.id)))
      if (data === 'all') chat.broadcast('to all')
      if (data === 'others') chat.broadcastExcept(client, 'to others')
      if (data === 'leave') client.close(4001, 'Bye')
      if (data === 'mine') { event.stopPropagation(); client.send('first') }
      if (data === 'break') throw new Error('The listener broke')
    })
  }),
  on('/bytes', ({ client }) => client.addEventListener('message', function ({ data }) {
    client.send(new Blob([new Uint8Array(data).reverse()]))
    client.send(this.readyState === 1 ? 'after' : 'no socket')
  })),
  on(/\\/feed\\/\\d+$/, ({ client }) => client.send('feed')),
  on('wss://io.example', ({ client }) => client.send('root')),
  on('/broken', () => { throw new Error('The handler broke') }),
]`,
  'mock/more.mock.js': `import { ws } from 'msw'
export const more = ws.link('*/rooms/*').addEventListener('connection', ({ client }) =>
  client.addEventListener('message', ({ data }) => /mine|more/.test(data) && client.send('second: ' + data)))`,
}

const subscription = (name: string, resolver: string): string => `import { graphql } from 'msw/graphql'
export const handler = graphql.link('https://api.example/graphql').subscription('${name}', ${resolver})`

const subscriptions = {
  'mock/ticks.mock.js': subscription(
    'Ticks',
    `async ({ subscription }) => { await subscription.from([{ tick: subscription.variables.from }, { tick: 9 }]); subscription.complete() }`,
  ),
  'mock/news.mock.js': subscription(
    'News',
    `({ subscription }) => subscription.publish({ data: { news: 'old' } })`,
  ),
}

function graphqlClient(app: App) {
  const client = createClient({
    url: `ws://127.0.0.1:${app.port}/graphql`,
    webSocketImpl: WebSocket,
    retryWait: async () => {},
  })
  onTestFinished(async () => client.dispose())
  return client
}

for (const version of [2, 3] as const) {
  forSourceAndBuilt(`WebSocket handlers of msw ${version}`, (target) => {
    const app = useApp(target, {
      files: {
        ...links,
        ...(version === 3 && {
          ...MSW_3,
          ...subscriptions,
          'mock/json.mock.js': `import { ws, WebSocketExtension } from 'msw/ws'
class Json extends WebSocketExtension {
  encode(message) { return JSON.stringify(message) }
  *decode(frame) { yield* JSON.parse(frame) }
  connect() { return 'hello' }
  receive(frame) { return frame === '[]' ? 'empty' : undefined }
  extend() { return { factor: 2 } }
}
export default [ws.link('/json', { extensions: [new Json()] }).addEventListener('connection', ({ client, factor }) =>
  client.addEventListener('message', ({ data }) => client.send({ n: data * factor })))]`,
        }),
      },
      options: { sandboxes: true },
    })
    // A page has no sandboxes, and its code is minified.
    const inNode = test.runIf(target.name !== 'browser')
    const join = async (headers = {}) => {
      const socket = await app.connect('/rooms/a', { headers })
      await socket.next()
      return socket
    }

    test('a connection has its params, url and protocols, and can be closed', async () => {
      const socket = await app.connect('/rooms/a%20b?token=1', { protocol: 'v1' })
      expect(JSON.parse(await socket.next())).toEqual({
        params: { room: 'a b' },
        url: 'wss://chat.example/rooms/a%20b?token=1',
        protocols: ['v1'],
      })
      socket.send('leave')
      await waitFor('the close', () => socket.closeCode === 4001)
    })

    test('a broadcast reaches all clients of the link, or all but some', async () => {
      // In a page, MSW lists a client only once IndexedDB has stored it.
      const listed = async (room: string) => {
        const socket = await app.connect(`/rooms/${room}`)
        await socket.next()
        await waitFor('it to be listed', async () => (await socket.ask('listed')) === 'true')
        return socket
      }
      const [a, b] = [await listed('a'), await listed('b')]
      expect(await a.ask('all')).toBe('to all')
      await b.next()
      a.send('others')
      expect(await b.next()).toBe('to others')
      expect(await a.ask('more')).toBe('second: more')
    })

    inNode('`clients` holds the open ones of its own sandbox, however many', async () => {
      const sandbox = { 'x-mock-sandbox': 'crowd' }
      await join()
      const [first, ...others] = await Promise.all(Array.from({ length: 12 }, () => join(sandbox)))
      expect(await first!.ask('count')).toBe('12')
      for (const other of others) other.close()
      await waitFor('them to leave', async () => (await first!.ask('count')) === '1')
    })

    test('every handler that matches gets the socket, unless one stops an event', async () => {
      const socket = await join()
      expect([await socket.ask('mine'), await socket.ask('more')]).toEqual(['first', 'second: more'])
    })

    test('bytes go both ways, in order', async () => {
      const socket = await app.connect('/bytes')
      socket.send(Buffer.from('abc'))
      expect([await socket.next(), await socket.next()]).toEqual(['cba', 'after'])
    })

    test('MSW has the last word on a url', async () => {
      expect(await (await app.connect('/feed/1')).next()).toBe('feed')
      expect(await (await app.connect('/socket.io/?EIO=4&transport=websocket')).next()).toBe('root')
    })

    // A bundler's dev server leaves such an upgrade unanswered.
    test.skipIf('kind' in target)('a socket that no handler wants is not taken', async () => {
      await expect(app.connect('/feed/x')).rejects.toThrow(/404|hang up/)
      // It does not offer the protocol of subscriptions.
      await expect(app.connect('/graphql')).rejects.toThrow(/404|hang up/)
    })

    inNode('a fault is logged with its line', async () => {
      const socket = await join()
      socket.send('break')
      await app.log.waitFor(app.placeOf('mock/chat.mock.js', 'The listener broke'), 'The listener broke')
      expect(await socket.ask('more')).toBe('second: more')
      const broken = await app.connect('/broken')
      await app.log.waitFor(app.placeOf('mock/chat.mock.js', 'The handler broke'), 'The handler broke')
      await waitFor('the close', () => broken.closeCode === 1011)
    })

    test.runIf(version === 3)('an extension speaks its protocol', async () => {
      const socket = await app.connect('/json')
      expect([await socket.next(), await socket.ask('[]')]).toEqual(['hello', 'empty'])
      expect([await socket.ask('[1,2]'), await socket.next()]).toEqual(['{"n":2}', '{"n":4}'])
    })

    test.runIf(version === 3)(
      'graphql-ws gets the subscriptions of several files over one socket',
      async () => {
        const client = graphqlClient(app)
        const news = client.iterate({ query: 'subscription News { news }' })
        expect((await news.next()).value).toEqual({ data: { news: 'old' } })
        const ticks = []
        const query = 'subscription Ticks($from: Int) { tick(from: $from) }'
        for await (const { data } of client.iterate({ query, variables: { from: 4 } })) ticks.push(data!.tick)
        expect(ticks).toEqual([4, 9])
      },
    )
  })
}

const relay = (
  url: string,
): string => `ws.link(${url}).addEventListener('connection', ({ client, server }) => {
  server.connect()
  client.addEventListener('message', (event) => {
    if (event.data !== 'secret') return
    event.preventDefault()
    server.send('changed')
  })
  server.addEventListener('message', (event) => {
    if (event.data !== 'backend:patch') return
    event.preventDefault()
    client.send('patched')
  })
})`

forEachProxyingTarget('server.connect() of an MSW WebSocket handler', (target) => {
  const app = useApp(target, {
    proxy: ['/api'],
    files: {
      'mock/a.mock.js': `import { ws } from 'msw'
export default [${relay("'/api/path'")}, ${relay('`ws://${location.host}/api/page`')}]`,
    },
  })

  async function check(path: string): Promise<void> {
    const socket = await app.connect(path)
    const answers = [await socket.ask('a'), await socket.ask('secret'), await socket.ask('patch')]
    expect(answers).toEqual(['backend:a', 'backend:changed', 'patched'])
    expect(app.backend.upgrades).toContain(path)
  }

  test.each(['/api/path?a=1', '/api/page'])('%s goes through the proxy', check)

  test('a handler may keep the client when the backend has gone, and see that it has', async () => {
    app.write({
      'mock/c.mock.js': `import { ws } from 'msw'
export default [ws.link('/api/kept').addEventListener('connection', ({ client, server }) => {
  server.connect()
  client.send(String(server.socket.readyState === WebSocket.CONNECTING))
  server.addEventListener('open', () => server.socket.close())
  server.addEventListener('close', (event) => {
    event.preventDefault()
    client.addEventListener('message', () => client.send(String(server.socket.readyState === WebSocket.CLOSED)))
    client.send('gone')
  })
})]`,
    })
    await waitFor('the file', () => new Control(app).mock('/api/kept'))
    const socket = await app.connect('/api/kept')
    expect([await socket.next(), await socket.next(), await socket.ask('')]).toEqual(['true', 'gone', 'true'])
  })

  test('a handler with an origin goes there', async () => {
    const url = JSON.stringify(`${app.backend.url.replace('http', 'ws')}/direct`)
    app.write({ 'mock/b.mock.js': `import { ws } from 'msw'\nexport default [${relay(url)}]` })
    await waitFor('the file', () => new Control(app).mock('/direct'))
    await check('/direct')
  })
})

forOneDevServer('MSW WebSocket handlers over time', (target) => {
  const greeter = (text: string): string => `import { ws } from 'msw'
export default [ws.link('/hello').addEventListener('connection', ({ client }) => {
  client.addEventListener('message', () => client.send('${text}'))
  client.addEventListener('close', () => console.log('left ${text}'))
}), ws.link('/alone').addEventListener('connection', ({ server }) => server.connect())]`
  const app = useApp(target, { files: { ...MSW_3, ...subscriptions, 'mock/a.mock.js': greeter('old') } })

  test('an open socket moves to the edited handler', async () => {
    const socket = await app.connect('/hello')
    expect(await socket.ask('')).toBe('old')
    app.write({ 'mock/a.mock.js': greeter('new') })
    await app.log.waitFor('left old')
    expect(await socket.ask('')).toBe('new')
  })

  test('a subscription starts again after an edit of any of its files', async () => {
    const news = graphqlClient(app).iterate({ query: 'subscription News { news }' })
    const next = async () => (await news.next()).value.data.news
    expect(await next()).toBe('old')
    app.write({ 'mock/news.mock.js': subscriptions['mock/news.mock.js'].replace('old', 'new') })
    expect(await next()).toBe('new')
    app.write({ 'mock/ticks.mock.js': `${subscriptions['mock/ticks.mock.js']}\n// Edited` })
    expect(await next()).toBe('new')
  })

  test('server.connect() with no backend says so, and the client is cut off', async () => {
    const socket = new WebSocket(`ws://127.0.0.1:${app.port}/alone`)
    expect((await once(socket, 'close'))[0]).toBe(1006)
    await app.log.waitFor('server.connect() reached no backend', "the dev server's proxy")
  })
})
