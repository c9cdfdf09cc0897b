import { expect, test } from 'vitest'
import { askMocks } from './ask-mocks.ts'

test("a mock's own 404 is an answer", async () => {
  const response = await askMocks(
    (_req, res) => res.writeHead(404).end('gone'),
    new Request('http://shop.test/'),
  )
  expect([response?.status, await response?.text()]).toEqual([404, 'gone'])
})

test('a clone that is read and handed on gives nothing, and leaves the request whole', async () => {
  const request = new Request('http://shop.test/', { method: 'POST', body: 'kept' })
  expect(await askMocks((req, _res, next) => req.resume().on('end', next!), request.clone())).toBeUndefined()
  expect(await request.text()).toBe('kept')
})
