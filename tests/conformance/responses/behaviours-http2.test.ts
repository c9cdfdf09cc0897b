import { once } from 'node:events'
import { connect } from 'node:http2'
import { generate } from 'selfsigned'
import { expect, onTestFinished, test } from 'vitest'
import { forTarget, mockFile, startApp } from '../../harness/index.ts'
import { reservePort } from '../../harness/ports.ts'
import { useStaging } from '../../harness/staging.ts'

forTarget('vite', 'behaviours over HTTP/2', (target) => {
  const staging = useStaging()

  test('faults end only their own stream, and the other fields work', async () => {
    const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
      algorithm: 'sha256',
      extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
    })
    const port = await reservePort()
    const mocks = [
      { url: '/api/reset', error: { probability: 1, fault: 'reset' } },
      { url: '/api/truncate', body: 'abcdef', error: { probability: 1, fault: 'truncate' } },
      { url: '/api/throttle', body: 'abcdef', throttle: 60 },
      { url: '/api/patch', patch: { b: 2 } },
      { url: '/api/proxy', proxy: staging.url },
      { url: '/api/named', body: 'é', headers: { 'X-Name': 'José' } },
      { url: '/api/host', validator: { headers: { host: `127.0.0.1:${port}` } }, body: 'found' },
      { resource: '/api/rows', data: [{ id: 1 }, { id: 2 }] },
    ]
    const app = await startApp(staging.behind(target), {
      port,
      files: {
        'mock/secure.mock.json': JSON.stringify(mocks),
        'mock/chunked.mock.ts': mockFile(
          `{ url: '/api/chunked', response: (req, res) => void res.writeHead(200, { 'Transfer-Encoding': 'chunked', 'Keep-Alive': 'timeout=5' }).end('sent') }`,
        ),
        'mock/routes/api/song.mp3': '0123456789',
      },
      proxy: ['/api'],
      server: JSON.stringify({ https: { cert, key } }),
    })
    for (const path of ['/api/patch', '/api/proxy'])
      staging.answer(path, { headers: { 'content-type': 'application/json' }, body: '{"a":1}' })

    const origin = `https://127.0.0.1:${app.port}`
    const session = connect(origin, { ca: cert })
    onTestFinished(() => session.destroy())
    const text = async (path: string) => (await session.request({ ':path': path }).toArray()).join('')

    await expect(text('/api/reset')).rejects.toMatchObject({ code: 'ERR_HTTP2_STREAM_ERROR' })
    await expect(text('/api/truncate')).rejects.toMatchObject({ code: 'ERR_HTTP2_STREAM_ERROR' })
    expect(await text('/api/throttle')).toBe('abcdef')
    expect(await text('/api/patch')).toBe('{"a":1,"b":2}')
    expect(await text('/api/proxy')).toBe('{"a":1}')
    expect([await text('/api/host'), await text('/api/chunked')]).toEqual(['found', 'sent'])
    const part = session.request({
      ':path': '/api/song.mp3',
      range: 'bytes=-2',
      origin: 'http://localhost:4000',
    })
    expect((await once(part, 'response'))[0]).toMatchObject({
      ':status': 206,
      'access-control-expose-headers': expect.stringContaining('content-range'),
    })
    expect((await part.toArray()).join('')).toBe('89')
    expect((await once(session.request({ ':path': '/api/named' }), 'response'))[0]['x-name']).toBe('José')
    const [head] = await once(session.request({ ':path': '/api/rows?_page=1&_limit=1' }), 'response')
    expect(head.link).toContain(`<${origin}/api/rows?_page=2&_limit=1>; rel="next"`)
  })
})
