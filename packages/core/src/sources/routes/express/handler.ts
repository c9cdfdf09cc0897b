import { isBodyRefused } from '../../../engine/request/unread-body.ts'
import { JSON_TYPE } from '../../../engine/response/response-head.ts'
import type { MockHttpItem } from '../../../model/mock.ts'
import type { MockRequest, NextFunction } from '../../../model/request.ts'
import type { ExpressRequestFields } from './request.ts'
import type { ExpressResponse } from './response.ts'

export type ExpressHandler<Params = Record<string, any>> = (
  request: MockRequest<Params> & ExpressRequestFields,
  response: ExpressResponse,
  next: NextFunction,
) => unknown

let fields: Promise<typeof import('./fields.ts')> | undefined

function forget(error: unknown): never {
  fields = undefined
  throw error
}

/** Returns the undo. A host that runs on Express has getters of these names, and wants them back. */
function defineFields(target: object, fields: object): () => void {
  const earlier = Object.entries(fields).map(([name, value]: [string, unknown]) => {
    const own = Object.getOwnPropertyDescriptor(target, name)
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
    return [name, own] as const
  })
  return () => {
    for (const [name, own] of earlier) {
      if (own) Object.defineProperty(target, name, own)
      else Reflect.deleteProperty(target, name)
    }
  }
}

/** As opposed to the timer, stream or `res` that an arrow function returns by the way. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
}

/** A mock's `response` that runs an Express handler. With `hasType`, the mock has chosen its own. */
export function expressMiddleware(handler: ExpressHandler, hasType: boolean): MockHttpItem['response'] {
  return async (request, response, next) => {
    const { expressRequestFields, expressResponseFields, flattenUpload, nestQuery } = await (fields ??=
      import('./fields.ts').catch(forget))
    await nestQuery(request)
    if (!isBodyRefused(request)) request.body ??= {}
    if (!hasType && response.getHeader('Content-Type') === JSON_TYPE) response.removeHeader('Content-Type')
    const undos = [
      defineFields(request, expressRequestFields(request)),
      defineFields(response, expressResponseFields(request, response)),
    ]
    await flattenUpload(request)
    let calledNext = false
    const res = response as ExpressResponse
    const result = await handler(request as MockRequest & ExpressRequestFields, res, (error) => {
      calledNext = true
      for (const undo of undos) undo()
      next(error === 'route' ? undefined : error)
    })
    // Express would leave this request hanging.
    if (!calledNext && !response.headersSent && isPlainData(result)) res.json(result)
  }
}
