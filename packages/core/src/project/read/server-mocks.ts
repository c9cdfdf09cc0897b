import { aFunction, aString, checkFields, rule } from '../../base/field-rules.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import { WEBSOCKET_RULES } from '../../model/mock-rules.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { Report } from '../../model/plugin.ts'
import type { MockRequest, MockResponse, NextFunction } from '../../model/request.ts'
import type { ServerMock } from '../../model/server-mock.ts'
import { TRAITS, type Traits } from '../../model/traits.ts'

export interface ServerMockParts {
  /** The `log` option. */
  logLevel: MockHttpItem['log']
  serveAttached(
    this: void,
    mock: ServerMock,
    request: MockRequest,
    response: MockResponse,
    next: NextFunction,
  ): Promise<void>
}

const { enabled, log, name, scene } = WEBSOCKET_RULES
const RULES = {
  // At "/" it would take the app's pages too.
  url: rule(
    'a path other than "/", with no parameters or query, or a URL with such a path',
    (value) => typeof value === 'string' && /^(?:\/[\w.~@-]+)+\/?$/.test(withoutOrigin(value)),
  ),
  protocol: aString,
  place: aString,
  attach: aFunction,
  enabled,
  log,
  name,
  scene,
}

export function isServerMock(definition: object): definition is ServerMock {
  return 'attach' in definition && 'protocol' in definition
}

/** One ordinary mock for its requests and one for its upgrades. Each issue reads on from "mock/a.ts has ". */
export function serverMocks(server: ServerMock, parts: ServerMockParts, report: Report): object[] {
  const { unknown, invalid } = checkFields({ ...server, url: server.url ?? '' }, RULES, 'field')
  for (const issue of unknown) report('warn', issue)
  for (const issue of invalid) report('error', `${issue} The file's other mocks are still served.`)
  if (invalid.length > 0) return []

  const { url, protocol, place, attach, enabled, log, name, scene } = server
  const traits: Traits = {
    server,
    summary: protocol,
    place,
    writtenAs: url,
    bringsItsPath: true,
    hasWholeUrl: true,
    readsOwnBody: true,
  }
  const shared = { url: `${url.replace(/\/$/, '')}{/*rest}`, enabled, name, scene, [TRAITS]: traits }
  const level = log ?? parts.logLevel ?? true
  const requests: MockHttpItem = {
    ...shared,
    // The `delay` option leaves sockets alone, and a line for each poll would bury the log.
    delay: 0,
    log: level === true || level === 'info' ? 'warn' : level,
    response: (request, response, next) => parts.serveAttached(server, request, response, next),
  }
  return [
    { ...requests, url: shared.url.replace(/^ws/i, 'http') },
    { ...shared, log, ws: true, setup: attach },
  ]
}
