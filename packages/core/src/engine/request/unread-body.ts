import type { MockRequest } from '../../model/request.ts'

/** Makes `request.body` throw, for a body that is too large to hold and can only be read as a stream. */
export function refuseBodyReads(request: MockRequest, error: Error): void {
  Object.defineProperty(request, 'body', {
    configurable: true,
    enumerable: false,
    get() {
      throw error
    },
    set(value: unknown) {
      Object.defineProperty(request, 'body', { value, writable: true, enumerable: true, configurable: true })
    },
  })
}

export function isBodyRefused(request: MockRequest): boolean {
  return Object.getOwnPropertyDescriptor(request, 'body')?.get !== undefined
}

/** `request.body`, for code that can do without it. */
export function bodyIfRead(request: MockRequest): unknown {
  return isBodyRefused(request) ? undefined : request.body
}
