import { anything, checkFields, isRecord, toList, type FieldIssues } from '../../base/field-rules.ts'

export interface GraphqlOptions {
  /** Files or globs of SDL, an introspection result, or the URL of a server. Default: none. */
  schema?: string | string[]
  /** Where the app sends its operations. Default `'/graphql'`. */
  url?: string
  /** Sent when the schema's URL is fetched. Default: none. */
  headers?: Record<string, string | undefined>
}

declare module '../../model/options.ts' {
  interface MockServerPluginOptions {
    /** A GraphQL schema, whose every operation answers. Needs `@mockdock/graphql` and `graphql`. Default: none. */
    graphql?: string | string[] | GraphqlOptions
  }
}

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source)

export function graphqlOptions(given: unknown): GraphqlOptions {
  return isRecord(given) ? given : { schema: given as GraphqlOptions['schema'] }
}

/** Its messages show no value, since headers and URLs hold secrets. */
export function checkOption(given: unknown, issues: FieldIssues): void {
  const options = graphqlOptions(given)
  const { schema, url = '/', headers } = options
  const isSource = (each: unknown): boolean =>
    typeof each === 'string' && each !== '' && (!isUrl(each) || URL.canParse(each))
  const isText = (value: unknown): boolean => value === undefined || typeof value === 'string'
  if (!toList(schema).every(isSource))
    issues.invalid.push(
      'an invalid graphql: it must be a path, a glob, a URL, a list of them, or { schema, url }.',
    )
  if (typeof url !== 'string' || !/^(?:\/|https?:\/\/)/i.test(url))
    issues.invalid.push('an invalid graphql.url: it must be a path such as "/api/graphql", or a URL.')
  if (
    headers != null &&
    !(isRecord(headers) && !(Symbol.iterator in headers) && Object.values(headers).every(isText))
  )
    issues.invalid.push('an invalid graphql.headers: it must be a plain object of strings.')
  checkFields(options, { schema: anything, url: anything, headers: anything }, 'option', 'graphql.', issues)
}
