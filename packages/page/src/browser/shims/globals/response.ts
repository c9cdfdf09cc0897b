/** A browser takes `Set-Cookie` off a response, and refuses to add it. Headers that belong to no response keep it. */
function withAllHeaders(response: Response, given: HeadersInit | undefined): Response {
  const headers = new Headers(response.headers)
  for (const cookie of new Headers(given).getSetCookie()) headers.append('set-cookie', cookie)
  const clone = response.clone.bind(response)
  return Object.defineProperties(response, {
    headers: { value: headers, configurable: true },
    clone: {
      value: () => Object.defineProperty(clone(), 'headers', { value: new Headers(headers) }),
      configurable: true,
    },
  })
}

const json = (data: unknown, init?: ResponseInit): Response =>
  withAllHeaders(Response.json(data, init), init?.headers)

export default {
  Response: new Proxy(Response, {
    construct: (own, given: [BodyInit?, ResponseInit?], target) =>
      withAllHeaders(Reflect.construct(own, given, target) as Response, given[1]?.headers),
    get: (own, name): unknown => (name === 'json' ? json : Reflect.get(own, name)),
  }),
}
