import type { MockRequest } from '@mockdock/core'
import { keyOf, PAGE_HOLDER, readPaging, type Paging } from '@mockdock/data'
import { entriesOf, isNode, type Document } from './document.ts'
import type { OperationModel } from './operation-model.ts'

/** A body's fields, and those that it keeps in one such as `page` or `pagination`. */
function fieldsOf(body: unknown): object {
  if (!isNode(body) || ArrayBuffer.isView(body)) return {}
  const held = Object.entries(body).flatMap(([name, field]) =>
    PAGE_HOLDER.test(keyOf(name)) ? entriesOf(field) : [],
  )
  return { ...body, ...Object.fromEntries(held) }
}

/** Reads which page a request to this operation asks for. */
export function pagingOf(
  document: Document,
  { parameters }: OperationModel,
  { query, body, headers, url }: MockRequest,
): Paging | undefined {
  // Spring's `pageable` is one parameter, whose fields are spread over the query.
  const declared = parameters
    .filter((parameter) => parameter.in === 'query')
    .flatMap(({ name, schema }): [string, unknown][] => {
      const fields = entriesOf(document.resolve(schema).properties)
      return fields.length > 0 ? fields : [[name, schema]]
    })
    .map(([name, schema]) => ({ name, schema: document.resolve(schema) }))
  const scheme = headers.referer?.startsWith('https:') || headers[':scheme'] === 'https' ? 'https' : 'http'
  return readPaging(
    declared,
    { ...fieldsOf(body), ...query },
    () => `${scheme}://${String(headers.host ?? headers[':authority'] ?? 'localhost')}${url}`,
  )
}
