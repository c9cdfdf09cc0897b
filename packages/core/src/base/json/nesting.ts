import { HttpError } from '../http-error.ts'

/** The deepest that Mockdock itself walks a request's body. Past it, recursion would overflow the stack. */
export const MAX_DEPTH = 100

export function isNestedTooDeeply(value: unknown, room = MAX_DEPTH): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false
  return room === 0 || Object.values(value).some((field) => isNestedTooDeeply(field, room - 1))
}

export function tooDeep(): HttpError {
  return new HttpError(400, `The body is nested over ${MAX_DEPTH} levels deep.`)
}
