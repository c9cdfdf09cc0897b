import { describe, expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forOneDevServer, useApp } from '../../harness/index.ts'
import { harEntry, harFile, RECORDINGS, recordingsOf, useStagedApp } from '../../harness/staging.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { libraryTarget } from '../../harness/targets/library.ts'

forOneDevServer('record.sequence', (target) => {
  const { app, staging } = useStagedApp(target, {
    options: { record: { enabled: true, sequence: true }, replay: true },
  })
  const reset = () => new Control(app).json('POST', 'reset')

  test('repeats reach the backend, and replay in order after a reset', async () => {
    const steps = [
      [202, 'queued'],
      [202, 'queued'],
      [503, 'busy'],
      [200, 'done'],
      [200, 'done'],
    ] as const
    for (const [status, text] of steps) {
      staging.answer('/api/job', { status, body: text })
      expect(await app.get('/api/job')).toMatchObject({ status, text, mock: undefined })
    }
    expect(recordingsOf(app, '/api/job')).toMatchObject([{ version: 2, responses: { length: 4 } }])

    await reset()
    const { hits } = staging
    for (const [status, text] of steps) expect(await app.get('/api/job')).toMatchObject({ status, text })
    expect(staging.hits).toBe(hits)
  })

  test('an answer that never changes is stored as version 1, and covers for a dead backend', async () => {
    staging.answer('/api/same', { body: 'same' })
    await app.get('/api/same')
    await app.get('/api/same')
    expect(recordingsOf(app, '/api/same')).toMatchObject([{ version: 1, response: { text: 'same' } }])
    await staging.whileDown(async () => expect(await app.mocked('/api/same')).toBe('same'))
  })

  test('a HEAD keeps its length', async () => {
    const headers = { 'content-length': '1234', 'content-encoding': 'gzip' }
    staging.answer('/api/file', { headers })
    await app.request('/api/file', { method: 'HEAD' })
    await expect.poll(() => recordingsOf(app, '/api/file')).toHaveLength(1)
    await reset()
    expect(await app.request('/api/file', { method: 'HEAD' })).toMatchObject({
      headers,
      mock: expect.any(String),
    })
  })
})

describe('record.sequence in createMockServer', () => {
  const app = useApp(
    libraryTarget('http', currentHome, 'const httpServer = createServer(mocks.middleware)'),
    {
      launch: 'api',
      options: { replay: true, record: { sequence: true } },
      files: {
        [`${RECORDINGS}/a.har`]: harFile(
          ['1', '2'].map((text) => harEntry('/api/job', { content: { text } })),
        ),
      },
    },
  )

  test('a reset starts it again', async () => {
    expect([await app.mocked('/api/job'), await app.mocked('/api/job')]).toEqual(['1', '2'])
    await new Control(app).json('POST', 'reset')
    expect(await app.mocked('/api/job')).toBe('1')
  })
})
