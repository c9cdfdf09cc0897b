import { expect, test } from 'vitest'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/events.mock.ts': mockFile(
    `
    {
      url: '/api/events',
      response(req, res) {
        const stream = createSSEStream(req, res)
        for (const message of req.body) stream.write(message)
        stream.end()
      },
    },
    {
      url: '/api/live',
      headers: { 'X-Feed': 'live' },
      response(req, res) {
        live = createSSEStream(req, res)
        live.on('close', () => closed++)
      },
    },
    { url: '/api/live/push', body: ({ query }) => void live.write({ data: query.text }) },
    { url: '/api/live/closed', body: () => closed },
  `,
    'let live, closed = 0',
  ),
}

/** Reads an event stream as the HTML standard tells a browser to. */
function parseEvents(text: string) {
  const events: Record<string, string>[] = []
  let fields: Record<string, string> = {}
  for (const line of text.split(/\r\n|\r|\n/).slice(0, -1)) {
    const [, name, value] = /^([^:]*):? ?(.*)$/.exec(line)!
    if (line === '') {
      if (Object.keys(fields).length > 0) events.push(fields)
      fields = {}
    } else if (name) fields[name] = name === 'data' && 'data' in fields ? `${fields.data}\n${value}` : value!
  }
  return events
}

forEachTarget('createSSEStream', (target) => {
  const app = useApp(target, { files })
  const send = async (...messages: object[]) => (await app.post('/api/events', { json: messages })).text

  test.for([
    [
      'every field',
      { event: 'tick', id: '7', retry: 500, data: 'x' },
      { event: 'tick', id: '7', retry: '500', data: 'x' },
    ],
    ['an object as JSON', { data: { a: [1] } }, { data: '{"a":[1]}' }],
    ['several lines', { data: 'a\nb\r\nc\r\rd' }, { data: 'a\nb\nc\n\nd' }],
    ['a leading space', { data: ' x' }, { data: ' x' }],
    ['empty data', { data: '' }, { data: '' }],
    ['zeros', { data: 0, id: 0, retry: 0 }, { data: '0', id: '0', retry: '0' }],
    ['a comment of several lines', { comment: 'a\ndata: b', data: 'x' }, { data: 'x' }],
  ] as const)('writes %s', async ([, message, event]) => {
    expect(parseEvents(await send(message))).toEqual([event])
  })

  test('writes a comment, and events in order', async () => {
    const text = await send({ data: '1' }, { comment: 'ping' }, { data: '2' })
    expect(text).toMatch(/^: ?ping$/m)
    expect(parseEvents(text)).toEqual([{ data: '1' }, { data: '2' }])
  })

  test('a line break in event or id starts no new field', async () => {
    const events = parseEvents(await send({ event: 'a\ndata: injected', id: '1\n\nretry: 1', data: 'x' }))
    expect(events).toHaveLength(1)
    expect(events[0]!.data).toBe('x')
  })

  test('sends headers and each event at once, and closes when the client leaves', async () => {
    const stream = await app.open('/api/live', { headers: { 'accept-encoding': 'gzip' } })
    expect(stream.headers).toMatchObject({
      'content-type': expect.stringMatching(/^text\/event-stream/),
      'cache-control': expect.stringContaining('no-cache'),
      'x-feed': 'live',
    })
    let text = ''
    stream.on('data', (chunk) => (text += chunk))
    await app.get('/api/live/push?text=first')
    await expect.poll(() => parseEvents(text)).toEqual([{ data: 'first' }])

    stream.destroy()
    await expect.poll(() => app.mocked('/api/live/closed')).toBe('1')
    expect((await app.get('/api/live/push?text=too-late')).status).toBe(200)
  })
})
