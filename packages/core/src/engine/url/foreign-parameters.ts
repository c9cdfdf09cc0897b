/** `{id}` as OpenAPI and Spring write it, `${id}`, `{{id}}` as in Postman, and `<int:id>` as in Flask. */
const FOREIGN_PARAMETER =
  /(?<=[/.])(?:\$?\{\{?([a-z_][\w-]*)(?::[^/}]*|[*?])?\}\}?|<(?:\w+:)?([a-z_][\w-]*)>)/gi

/** The url in our syntax, if it spells a parameter as another tool does. It would never match as it is. */
export function withOwnParameters(url: string): string | undefined {
  if (!/[{<]/.test(url)) return undefined
  const meant = url.replace(FOREIGN_PARAMETER, (_text, inBraces?: string, inAngles?: string) => {
    return `:${(inBraces ?? inAngles!).replace(/-(\w?)/g, (_dash, letter: string) => letter.toUpperCase())}`
  })
  return meant === url ? undefined : meant
}
