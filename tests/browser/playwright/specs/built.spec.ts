import { expect, test } from '@mockdock/core/playwright'

const url = process.env.SERVER_URL
test.use({ baseURL: 'http://127.0.0.1:1', mockdock: { url, token: 'secret' } })

test('another server than baseURL', async ({ request, mocks }) => {
  await mocks.use({ url: '/api/visits', body: { added: true } })
  expect(await (await request.get(`${url}/api/visits`)).json()).toEqual({ added: true })
})
