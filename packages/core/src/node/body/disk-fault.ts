import { messageOf } from '../../base/show-value.ts'
import { HttpError } from '../../base/http-error.ts'

export function isDiskError(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined
}

/** The request is not to blame, so this is a 500. */
export function diskFault(subject: string, error: unknown): HttpError {
  return new HttpError(
    500,
    `${subject} could not be stored: ${messageOf(error)}. Make room on that disk, or use another folder.`,
  )
}
