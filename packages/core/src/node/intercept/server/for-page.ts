import type { IncomingMessage, ServerResponse } from 'node:http'
import { isPreflight } from '../../../engine/request/request-head.ts'

const A_CENTURY_S = 100 * 365 * 86_400

/** For a mock's response or the real server's. `given` are the headers of a `writeHead` call. */
function beforeAnyHead(response: ServerResponse, listener: (given: object) => void): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse
  response.writeHead = (...args: unknown[]) => {
    listener(args.find((each) => typeof each === 'object' && !Array.isArray(each)) ?? {})
    return writeHead(...args)
  }
}

/** happy-dom's cache outlives a test, and has no public way to be emptied. So what it would keep arrives stale. */
export function keepUncached(response: ServerResponse): void {
  beforeAnyHead(response, (given) => {
    if (JSON.stringify([response.getHeader('cache-control'), given]).includes('max-age'))
      response.setHeader('Age', A_CENTURY_S)
  })
}

/**
 * jsdom and happy-dom check CORS, but the origin of a test's page is made up, and no policy could name it.
 * Lets that page read every answer. `true` for a preflight, which this answers.
 */
export function allowPage(request: IncomingMessage, response: ServerResponse, page: string): boolean {
  const allow = (name: string, value: string | undefined): unknown =>
    value && response.setHeader(`Access-Control-${name}`, value)
  const allowOrigin = (): void => {
    allow('Allow-Origin', page)
    allow('Allow-Credentials', 'true')
  }
  if (!isPreflight(request)) {
    beforeAnyHead(response, (given) => {
      const names = [...response.getHeaderNames(), ...Object.keys(given)]
      allowOrigin()
      allow(
        'Expose-Headers',
        names.filter((name) => !/^(?:access-control-|set-cookie$)/i.test(name)).join(', '),
      )
    })
    return false
  }
  allowOrigin()
  allow('Allow-Methods', request.headers['access-control-request-method'])
  allow('Allow-Headers', request.headers['access-control-request-headers'])
  response.writeHead(204).end()
  return true
}
