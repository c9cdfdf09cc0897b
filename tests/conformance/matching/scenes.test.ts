import { expect, test } from 'vitest'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/scenes.mock.ts': mockFile(`
    { url: '/api/sky', body: 'universal' },
    { url: '/api/sky', scene: 'day', body: 'day' },
    { url: '/api/sky', scene: ['night', 'eclipse'], body: 'dark' },
    { url: '/api/rain', scene: 'wet', body: 'rain' },
    { url: '/api/snow', scene: 'cold', body: 'snow' },
    ...['day', 'night'].map((scene) => ({
      url: '/ws/sky',
      ws: true,
      scene,
      setup: (wss) => wss.on('connection', (socket) => socket.send(scene)),
    })),
  `),
}

const scene = (names: string) => ({ headers: { 'X-Mock-Scene': names } })

forEachTarget('scenes', (target) => {
  const app = useApp(target, { files, options: { activeScene: ['day', 'wet'] } })

  test('each active scene answers', async () => {
    expect(await app.mocked('/api/sky')).toBe('day')
    expect(await app.mocked('/api/rain')).toBe('rain')
  })

  test('a mock of an inactive scene does not match', async () => {
    expect(await app.mocked('/api/snow')).toBeUndefined()
  })

  test('X-Mock-Scene replaces activeScene, for that request only', async () => {
    expect(await app.mocked('/api/sky', scene('night'))).toBe('dark')
    expect(await app.mocked('/api/rain', scene('night'))).toBeUndefined()
    expect(await app.mocked('/api/sky')).toBe('day')
  })

  test('X-Mock-Scene takes a list', async () => {
    expect(await app.mocked('/api/sky', scene('cold, eclipse'))).toBe('dark')
    expect(await app.mocked('/api/snow', scene('cold, eclipse'))).toBe('snow')
  })

  test('the universal mock answers for a scene that has none of its own', async () => {
    expect(await app.mocked('/api/sky', scene('da'))).toBe('universal')
  })

  test('scenes apply to WebSocket mocks', async () => {
    expect(await (await app.connect('/ws/sky')).next()).toBe('day')
    expect(await (await app.connect('/ws/sky', scene('night'))).next()).toBe('night')
  })

  test('X-Mock-Skip: true bypasses every mock', async () => {
    expect(await app.mocked('/api/sky', { headers: { 'X-Mock-Skip': 'true' } })).toBeUndefined()
    expect(await app.mocked('/api/sky', { headers: { 'X-Mock-Skip': 'false' } })).toBe('day')
  })
})
