import type { IncomingMessage } from 'node:http'
import type { Middleware } from '../../model/request.ts'

type Mounted = IncomingMessage & { baseUrl?: string; originalUrl?: string }

/** Express takes the path that middleware is mounted on off the url. Where the rest has no mock, the whole is tried. */
export function withWholeUrls(
  serve: Middleware,
  claims: (request: IncomingMessage) => Promise<boolean>,
): Middleware {
  const serveMounted = async (...[request, response, next]: Parameters<Middleware>): Promise<void> => {
    const { url, originalUrl } = request as Mounted
    if (!(await claims(request))) {
      request.url = originalUrl
      if (!(await claims(request))) request.url = url
    }
    serve(request, response, (error) => {
      request.url = url
      next!(error)
    })
  }
  return (request, response, next) => {
    if ((request as Mounted).baseUrl && next) serveMounted(request, response, next).catch(next)
    else serve(request, response, next)
  }
}
