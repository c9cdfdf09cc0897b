import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, test } from 'vitest'
import { reservePort } from './ports.ts'

test('a reserved port is free, and is none that the system hands out', async () => {
  const port = await reservePort()
  expect(port).toBeLessThan(32_768)
  const server = createServer().listen(port, '127.0.0.1')
  await once(server, 'listening')
  await once(server.close(), 'close')
})

test('it is not given again, though nothing listens on it', async () => {
  const port = await reservePort()
  const later = await Promise.all([reservePort(port), reservePort(port), reservePort(port)])
  expect(new Set([port, ...later]).size).toBe(4)
})
