import type { OperationRole } from '@mockdock/core/adapter'
import type { Effect } from './effects.ts'
import type { Endpoint } from './endpoint.ts'
import type { Scope } from './links.ts'
import type { Payload } from './payload.ts'
import type { Resource } from './resource.ts'

/** What an operation was taken for. */
export interface Role {
  kind: NonNullable<OperationRole['does']> | 'save' | 'signUp' | 'signOut' | 'refresh' | 'values'
  endpoint: Endpoint
  /** Nothing only for signing in to an API that never shows a user. */
  resource: Resource | undefined
  /** How a request names its row: by a parameter of the path, the query or the body, or by who sends it. */
  row?: { param: string; by: string } | 'me' | 'path' | undefined
  scope?: Scope | undefined
  input?: Payload | undefined
  output?: Payload | undefined
  effect?: Effect | undefined
  /** The field whose values it lists, or the link that it follows from the row. */
  field?: string | undefined
}

/** Such as "creates a Boat". */
export function describeRole({ kind, resource, row, effect, field, scope }: Role): string {
  const name = resource?.name ?? ''
  const one =
    row === 'me'
      ? `the signed-in ${name}`
      : `${row === 'path' ? 'the' : /^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`
  if (scope?.isInParent && (kind === 'create' || kind === 'delete'))
    return `${kind === 'create' ? 'adds' : 'removes'} ${one} in the ${scope.field} of its ${scope.parent!.resource.name}`
  if (kind === 'action') {
    const set = Object.entries(effect?.set ?? {}).map(
      ([each, value]) => `${each} to ${JSON.stringify(value)}`,
    )
    const changed = [...set, effect?.take, effect?.stamp?.[0], set.length === 0 && effect?.count?.[0]].filter(
      Boolean,
    )
    return changed.length > 0 ? `sets ${changed.join(', ')} on ${one}` : `answers with ${one}, unchanged`
  }
  return {
    list: `lists ${name} rows`,
    values: `lists the ${field} of ${name} rows`,
    read: field ? `reads the ${field} of ${one}` : `reads ${one}`,
    me: `reads ${one}`,
    create: `creates ${one}`,
    save: `creates or updates ${one}`,
    replace: `replaces ${one}`,
    update: `updates ${one}`,
    delete: `deletes ${one}`,
    signIn: 'signs in',
    signUp: `signs up ${one}`,
    signOut: 'signs out',
    refresh: 'renews a token',
  }[kind]
}
