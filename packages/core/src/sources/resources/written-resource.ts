import { isRecord } from '../../base/field-rules.ts'
import { messageOf } from '../../base/show-value.ts'
import type { ResourceOptions } from './options.ts'
import type { DefineResource } from './resources.ts'

export interface ResourceSite {
  /** The file, as it is named to the user. */
  name: string
  define: DefineResource
  include(this: void, specifier: string): unknown
  report(this: void, message: string): void
}

/** The `$file` that holds a written resource's rows. */
export function rowFileOf({ data }: { data?: unknown }): string | undefined {
  return isRecord(data) && typeof data.$file === 'string' ? data.$file : undefined
}

/** `{ resource: '/api/users', data }` is how a data file says `defineResource`. */
export function expandResource(written: object, { name, define, include, report }: ResourceSite): object[] {
  const { resource, ...options } = written as ResourceOptions & { resource: string }
  try {
    const included = rowFileOf(options)
    if (included !== undefined) options.data = include(included) as []
    return define(resource, options)
  } catch (error) {
    report(`${name}: ${messageOf(error)} The file's other mocks are still served.`)
    return []
  }
}
