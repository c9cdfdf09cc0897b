import { defineMock } from '@mockdock/core'

export default defineMock([
  {
    url: '/api/session',
    method: 'GET',
    body(request) {
      const desk = request.getCookie('desk')
      return { desk: desk ? decodeURIComponent(desk) : null }
    },
  },
  {
    url: '/api/session',
    method: 'POST',
    validator: { body: { desk: /\S/, passcode: 'anchor' } },
    cookies: ({ body }) => ({ desk: [encodeURIComponent(body.desk), { httpOnly: true, sameSite: 'lax' }] }),
    body: ({ body }) => ({ desk: body.desk }),
  },
  { url: '/api/session', method: 'POST', status: 401, body: { message: 'Wrong passcode. Try “anchor”.' } },
  {
    url: '/api/session',
    method: 'DELETE',
    cookies: { desk: ['', { expires: new Date(0) }] },
    body: { desk: null },
  },
])
