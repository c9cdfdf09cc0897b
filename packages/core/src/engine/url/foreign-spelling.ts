import { showValue } from '../../base/show-value.ts'

/** `{id}` as OpenAPI and Spring write it, `${id}`, `{{id}}` as in Postman, and `<int:id>` as in Flask. */
const FOREIGN_PARAMETER =
  /(?<=[/.])(?:\$?\{\{?([a-z_][\w-]*)(?::[^/}]*|[*?])?\}\}?|<(?:\w+:)?([a-z_][\w-]*)>)/gi

/** `:user-id`, as React Router takes it. Here the name ends at the hyphen, which `:slug-print` may well mean. */
const HYPHENATED_PARAMETER = /(?<=\/):([a-z_]\w*(?:-\w+)*-(?:ids?|uuid|name|slug|key))(?=$|[/?])/gi

const parameterFor = (name: string): string =>
  `:${name.replace(/-(\w?)/g, (_dash, letter: string) => letter.toUpperCase())}`

/** Each with what is wrong with a url that it changes, and the rest of the remedy. */
const FIXES: [fault: string, fix: (url: string) => string, more?: string][] = [
  ['spaces count', (url) => url.trim()],
  ['method is read as part of the path', (url) => url.replace(/^[A-Z]+\s+(?=\/)/, ''), ', and set method'],
  [
    'variable is not filled in',
    (url) => url.replace(/^(?:\{\{\w+\}\}|\$\{\w+\})(?=\/)/, ''),
    ', and see baseUrl',
  ],
  [
    'brackets do not make a parameter',
    (url) =>
      url.replace(FOREIGN_PARAMETER, (_text, inBraces?: string, inAngles?: string) =>
        parameterFor((inBraces ?? inAngles)!),
      ),
  ],
  [
    "parameter's name ends at the hyphen",
    (url) => url.replace(HYPHENATED_PARAMETER, (_text, name: string) => parameterFor(name)),
  ],
  // As Remix writes it. OData's `$count` and `$metadata` are text.
  ['"$" does not make a parameter', (url) => url.replace(/(?<=\/)\$(id|slug|\w+Id)(?=$|[/?])/g, ':$1')],
  [
    'query takes no parameter',
    (url) =>
      url.replace(/(?<=[?&])\w+=:\w+(?:&|$)/g, '').replace(/[?&]$/, (end) => (url.endsWith(end) ? end : '')),
    ', and read request.query',
  ],
]

/** Why a url that is spelt as for another tool would never match, and how we spell it. */
export function foreignSpellingIssue(url: string): string | undefined {
  if (!/[{<$\s=]|:\w+-/.test(url)) return undefined
  const [fault, , more = ''] = FIXES.find(([, fix]) => fix(url) !== url) ?? []
  const meant = FIXES.reduce((text, [, fix]) => fix(text), url)
  return fault && `the url ${showValue(url)}, whose ${fault}. Write it as ${showValue(meant)}${more}.`
}
