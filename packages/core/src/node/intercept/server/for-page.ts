import type { IncomingMessage, ServerResponse } from 'node:http'
import { isPreflight } from '../../../engine/request/request-head.ts'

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
    const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse
    response.writeHead = (...args: unknown[]) => {
      const given = args.find((each) => typeof each === 'object' && !Array.isArray(each)) ?? {}
      const names = [...response.getHeaderNames(), ...Object.keys(given)]
      allowOrigin()
      allow(
        'Expose-Headers',
        names.filter((name) => !/^(?:access-control-|set-cookie$)/i.test(name)).join(', '),
      )
      return writeHead(...args)
    }
    return false
  }
  allowOrigin()
  allow('Allow-Methods', request.headers['access-control-request-method'])
  allow('Allow-Headers', request.headers['access-control-request-headers'])
  response.writeHead(204).end()
  return true
}
