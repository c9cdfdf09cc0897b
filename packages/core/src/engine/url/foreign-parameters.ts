import { showValue } from '../../base/show-value.ts'

/** `{id}` as OpenAPI and Spring write it, `${id}`, `{{id}}` as in Postman, and `<int:id>` as in Flask. */
const FOREIGN_PARAMETER =
  /(?<=[/.])(?:\$?\{\{?([a-z_][\w-]*)(?::[^/}]*|[*?])?\}\}?|<(?:\w+:)?([a-z_][\w-]*)>)/gi

/** `:user-id`, as React Router takes it. Here the name ends at the hyphen, which `:slug-print` may well mean. */
const HYPHENATED_PARAMETER = /(?<=\/):([a-z_]\w*(?:-\w+)*-(?:ids?|uuid|name|slug|key))(?=$|[/?])/gi

const parameterFor = (name: string): string =>
  `:${name.replace(/-(\w?)/g, (_dash, letter: string) => letter.toUpperCase())}`

/** Why a url that spells a parameter as another tool does would never match, and how we spell it. */
export function foreignParameterIssue(url: string): string | undefined {
  if (!/[{<-]/.test(url)) return undefined
  const bracketless = url.replace(FOREIGN_PARAMETER, (_text, inBraces?: string, inAngles?: string) =>
    parameterFor((inBraces ?? inAngles)!),
  )
  const meant = bracketless.replace(HYPHENATED_PARAMETER, (_text, name: string) => parameterFor(name))
  if (meant === url) return undefined
  const fault =
    bracketless === url ? "parameter's name ends at the hyphen" : 'brackets do not make a parameter'
  return `the url ${showValue(url)}, whose ${fault}. Write it as ${showValue(meant)}.`
}
