import type { IncomingMessage } from 'node:http'
import { isInspectorUrl } from '../node/inspector/inspector.ts'
import { parseRequestPath } from './url/request-path.ts'
import { isEnabled, takesMethod } from './match/screen.ts'
import type { Serving } from './serving.ts'
import { passesHostCheck } from './request/allowed-hosts.ts'

/** A url that starts with a wildcard would take every request from the mocks that are written without the base. */
const CATCH_ALL = /^[/{]*\*/

/** Whether the inspector or a mock is written for this very URL, asked ahead of a host's rewrites and checks. */
export async function claims(serving: Serving, request: IncomingMessage): Promise<boolean> {
  if (serving.inspector && isInspectorUrl(request.url)) return true
  const { scope, table } = serving.http
  if (!passesHostCheck(request, serving.allowedHosts)) return false
  if (!scope.includes(request) && !serving.hasContracts) return false
  await serving.loading
  const { method = 'GET', url = '/' } = request
  return table
    .find(parseRequestPath(url).path)
    .some(
      ({ mock }) =>
        isEnabled(mock) &&
        (method === 'OPTIONS' || takesMethod(mock, method)) &&
        !CATCH_ALL.test(mock.pattern.source),
    )
}
