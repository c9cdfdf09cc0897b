import { after, type Eventually } from '../../base/eventually.ts'

/** A body that brings its own status and headers. It is how our own sources answer; a `Response` is slower. */
export class Reply {
  readonly status: number | undefined
  readonly body: unknown
  /** An empty `Content-Type` sends none. */
  readonly headers: Readonly<Record<string, string>>

  constructor(status: number | undefined, body: unknown, headers: Reply['headers'] = {}) {
    this.status = status
    this.body = body
    this.headers = headers
  }
}

/** Changes a body, whether or not it is inside a `Reply`. */
export function mapBody(
  value: unknown,
  change: (body: unknown) => unknown,
  headers?: Reply['headers'],
): Eventually<unknown> {
  const reply = value instanceof Reply ? value : new Reply(undefined, value)
  return after(change(reply.body), (body) => new Reply(reply.status, body, { ...reply.headers, ...headers }))
}
