import { isRecord } from '../../base/field-rules.ts'
import type { Restated } from '../../model/addable-mocks.ts'
import { scanOperation } from './scan-operation.ts'

function parsed(text: unknown): unknown {
  try {
    return JSON.parse(text as string)
  } catch {
    return undefined
  }
}

/** A saved mock as `defineGraphql` takes it, if it is for a named operation. `usualUrl` goes without saying. */
export function restate(mock: Record<string, any>, usualUrl: string): Restated | undefined {
  const { url, method, validator, status, headers, body } = mock
  const asked = (method === 'POST' ? validator?.body : validator?.query) ?? {}
  const query = typeof asked.query === 'string' ? asked.query : undefined
  const name = typeof asked.operationName === 'string' ? asked.operationName : scanOperation(query).name
  if (!/^[a-z_]\w*$/i.test(name ?? '') || !isRecord(body)) return undefined
  const { data, errors, extensions, ...others } = body
  if (Object.keys(others).length > 0 || !(data == null || isRecord(data))) return undefined

  const variables = method === 'POST' ? asked.variables : parsed(asked.variables)
  const conditions = {
    ...(isRecord(variables) && Object.keys(variables).length > 0 && { variables }),
    // Arguments that are written into the query tell two calls apart, as variables do.
    ...(query && /:\s*["\d]/.test(query) && { body: { query } }),
  }
  return {
    helper: 'defineGraphql',
    key: ['graphql', name!],
    fields: {
      url: url === usualUrl ? undefined : url,
      validator: Object.keys(conditions).length > 0 ? conditions : undefined,
      status,
      headers,
      data: data ?? (errors ? undefined : {}),
      errors,
      extensions,
    },
  }
}
