import { createMockClient } from '@mockdock/core/client'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forSourceAndBuilt } from '../../harness/index.ts'
import { TOKEN, useControlledApp } from './controlled-app.ts'

forSourceAndBuilt('a slow network', (target) => {
  const { app, api, auth } = useControlledApp(target)

  test('fails every mock without running it, and nothing else, until a reset', async () => {
    await createMockClient(app.url, { token: TOKEN }).setNetwork({ failureRate: 1 })
    expect(await api.get('network')).toEqual({ delay: 0, failureRate: 1 })
    expect(await app.get('/api/count')).toMatchObject({
      status: 500,
      text: expect.stringContaining('slow network'),
    })
    await expect(app.connect('/api/socket')).rejects.toThrow(/500/)
    await app.log.waitFor('WS /api/socket 500')
    expect((await app.get('/api/unmocked')).text).not.toContain('slow network')
    await api.json('DELETE', 'network')
    expect(await app.mocked('/api/count')).toBe('1')

    await api.json('PUT', 'network', { failureRate: 1 })
    await api.json('POST', 'reset')
    expect((await app.get('/api/users')).status).toBe(200)
  })

  test('fails only a share', async () => {
    await api.json('PUT', 'network', { failureRate: 0.5 })
    const replies = await Promise.all(Array.from({ length: 60 }, () => app.get('/api/users')))
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200, 500]))
  })

  test('holds back each kind of mock, in its own sandbox alone', async () => {
    const headers = { 'x-mock-sandbox': 'slow' }
    const inside = new Control(app, { ...auth, ...headers })
    await inside.json('PUT', 'network', { delay: 600_000 })
    const paths = ['/api/users', '/api/hex', '/api/job', '/api/notes']
    const stop = new AbortController()
    const held = paths.map((path) => app.request(path, { headers, signal: stop.signal }).catch(() => 'held'))
    await expect.poll(() => inside.get('requests')).toHaveLength(paths.length)
    for (const path of paths) expect((await app.get(path)).status).toBe(200)
    stop.abort()
    expect(await Promise.all(held)).toEqual(paths.map(() => 'held'))
  })

  test.for([{ delay: -1 }, { delay: '1' }, { failureRate: 50 }, { latency: 1 }])(
    'refuses %j',
    async (body) => {
      expect(await api.call('PUT', 'network', body)).toMatchObject({
        status: 400,
        json: { error: expect.stringContaining(Object.keys(body)[0]!) },
      })
    },
  )
})
