import { toText } from '../../base/bytes.ts'
import { after } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'
import { isJson } from '../../base/json/is-json.ts'
import { showValue } from '../../base/show-value.ts'
import type { MockRequest } from '../../model/request.ts'
import { bytesOf, isPlainBody } from '../response/body-value.ts'
import { mapBody } from '../response/reply.ts'

const IDENTIFIER_PATH = /^[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*$/i
const HEADERS = { 'Content-Type': 'text/javascript; charset=utf-8', 'X-Content-Type-Options': 'nosniff' }

/** Text that is not JSON becomes a string, so that it is never run. */
function asJson(body: unknown): string {
  if (!isPlainBody(body))
    throw new Error('jsonp cannot wrap a stream, a Blob, a form or a Response. Return the value itself.')
  const text = toText(bytesOf(body))
  if (isJson(text)) return text
  return body === undefined ? 'null' : JSON.stringify(text)
}

export function withJsonp(
  produce: (request: MockRequest) => unknown,
  parameter: string,
): (request: MockRequest) => unknown {
  return (request) => {
    if (!Object.hasOwn(request.query, parameter)) return produce(request)
    const callback: unknown = request.query[parameter]
    if (typeof callback !== 'string' || !IDENTIFIER_PATH.test(callback)) {
      throw new HttpError(
        400,
        `${parameter} must be a function's name, such as "app.onData", not ${showValue(callback)}.`,
      )
    }
    return after(produce(request), (value) =>
      mapBody(value, (body) => `${callback}(${asJson(body)});`, HEADERS),
    )
  }
}
