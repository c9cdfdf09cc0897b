import { expect, test } from 'vitest'
import { forEachHost, mockFile, startApp, useApp } from '../../harness/index.ts'

const chat = (name: string, version: number) => ({
  [`mock/${name}.mock.ts`]: mockFile(`{
    url: '/${name}/:room',
    ws: true,
    setup(wss, { onCleanup }) {
      onCleanup(() => console.log('${name} v${version} cleaned up'))
      wss.on('connection', (socket, { params, query }) => {
        socket.send('v${version} greets ' + query.user + ' in ' + params.room)
        socket.on('message', (data) => socket.send('v${version}:' + data + ' among ' + wss.clients.size))
      })
    },
  }`),
})

const page = (version: number) => ({
  'mock/page.mock.ts': mockFile(`{ url: '/api/page', body: 'v${version}' }`),
})
const isPageReload = (message: string) => /"(full-reload|static-changed)"/.test(message)

forEachHost('open sockets across reloads', (host) => {
  const app = useApp(host, {
    files: { ...chat('edited', 1), ...chat('bystander', 1), ...chat('deleted', 1), ...page(1) },
  })

  test('a socket stays connected and moves to the new code', async () => {
    const socket = await app.connect('/edited/red?user=ann')
    expect(await socket.next()).toBe('v1 greets ann in red')

    for (const version of [2, 3]) {
      app.write(chat('edited', version))
      expect(await socket.next()).toBe(`v${version} greets ann in red`)
      await app.log.waitFor(`edited v${version - 1} cleaned up`)
      // A listener of the old code would slip its answer in between these.
      expect(await socket.ask('a')).toBe(`v${version}:a among 1`)
      expect(await socket.ask('b')).toBe(`v${version}:b among 1`)
    }

    const late = await app.connect('/edited/red?user=bob')
    expect(await late.next()).toBe('v3 greets bob in red')
    expect(await late.ask('c')).toBe('v3:c among 2')
    socket.close()
    await expect.poll(() => late.ask('d')).toBe('v3:d among 1')
  })

  test('an edit elsewhere disturbs neither a socket nor, by default, the page', async () => {
    const hmr = await host.connectHmr(app)
    const socket = await app.connect('/bystander/red?user=ann')
    await socket.next()
    app.write(page(2))
    await expect.poll(() => app.mocked('/api/page')).toBe('v2')
    expect(await socket.ask('a')).toBe('v1:a among 1')
    expect(app.log.text).not.toContain('bystander v1 cleaned up')
    expect(hmr.messages.filter(isPageReload)).toEqual([])
  })

  test('deleting the mock cleans up and closes its sockets', async () => {
    const socket = await app.connect('/deleted/red')
    await socket.next()
    app.remove('mock/deleted.mock.ts')
    await app.log.waitFor('deleted v1 cleaned up')
    await expect.poll(() => socket.isOpen).toBe(false)
  })
})

forEachHost('reload: true', (host) => {
  test('reloads the page once the new mock is served', async () => {
    const app = await startApp(host, { files: page(1), options: { reload: true } })
    expect(await app.mocked('/api/page')).toBe('v1')
    const hmr = await host.connectHmr(app)
    await hmr.next()
    expect(hmr.messages.filter(isPageReload)).toEqual([])

    app.write(page(2))
    await expect.poll(() => hmr.messages.some(isPageReload)).toBe(true)
    expect(await app.mocked('/api/page')).toBe('v2')
  })
})
