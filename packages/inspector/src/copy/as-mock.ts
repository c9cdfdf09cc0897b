import { gotPageInstead, isWebSocket } from '../server/request-traits.ts'
import type { RequestDetail } from '../server/types.ts'
import { jsonLiteral, keyLiteral, stringLiteral } from './js-literal.ts'
import { headerOf } from '../server/headers.ts'
import { type Snippet, targetOf } from '../text/snippet.ts'

function queryLiteral(search: string): string | undefined {
  // The constructor drops one leading "?", which must not be the query's own.
  const query = new URLSearchParams(`?${search}`)
  const fields = [...new Set(query.keys())].map((key) => {
    const values = query.getAll(key).map(stringLiteral)
    return `${keyLiteral(key)}: ${values.length === 1 ? values[0] : `[${values.join(', ')}]`}`
  })
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : undefined
}

interface Answer {
  fields: string[]
  leftOut: string[]
}

function answerOf(request: RequestDetail): Answer {
  const { status, source, responseHeaders, responseBody: body } = request
  if (isWebSocket(request)) return { fields: ['setup() {}'], leftOut: [] }
  // Nobody wants a mock of the 404 or the page that came of having none.
  if (
    status === null ||
    source === 'none' ||
    (source === 'backend' && status === 404) ||
    gotPageInstead(request)
  )
    return { fields: ['body: {}'], leftOut: [] }

  const fields = status === 200 ? [] : [`status: ${status}`]
  const location = headerOf(responseHeaders, 'location')
  if (location) fields.push(`headers: { location: ${stringLiteral(location)} }`)
  if (!body || body.size === 0) return { fields, leftOut: [] }

  const type = headerOf(responseHeaders, 'content-type')?.split(';')[0]!.trim() || 'text/plain'
  if (type !== 'application/json') fields.push(`type: ${stringLiteral(type)}`)
  if (body.isBinary) return { fields, leftOut: ['the binary body'] }
  if (body.isTruncated) return { fields, leftOut: ['the body, which is over 64 KB'] }
  const json = /[/+]json$/.test(type) ? jsonLiteral(body.text, 1) : undefined
  return { fields: [...fields, `body: ${json ?? stringLiteral(body.text)}`], leftOut: [] }
}

function rpcFields(path: string, { rpcStatus, responseBody }: RequestDetail): Answer {
  const { code, name, message } = rpcStatus!
  const isCut = responseBody?.isTruncated
  const body =
    responseBody && !isCut && (jsonLiteral(responseBody.text, 1) ?? stringLiteral(responseBody.text))
  const fields = [
    `rpc: ${stringLiteral(path.split('/').slice(-2).join('/'))}`,
    ...(body ? [`body: ${body}`] : []),
    ...(code === 0 ? [] : [`code: ${stringLiteral(name)}`]),
    ...(message ? [`message: ${stringLiteral(message)}`] : []),
  ]
  return { fields, leftOut: isCut ? ['the body, which is over 64 KB'] : [] }
}

function fileOf({ fields, leftOut }: Answer): Snippet {
  return { text: `export default {\n${fields.map((field) => `  ${field},\n`).join('')}}\n`, leftOut }
}

/** A mock file that matches the request, and answers as it was answered. */
export function asMock(request: RequestDetail): Snippet {
  const [, path = '', search = ''] = /^([^?]*)\??(.*)$/s.exec(targetOf(request.url)) ?? []
  if (request.rpcStatus) return fileOf(rpcFields(path, request))
  const query = isWebSocket(request) ? undefined : queryLiteral(search)
  const answer = answerOf(request)
  const fields = [
    `url: ${stringLiteral(path.replace(/[:*+!(){}[\]\\]/g, '\\$&'))}`,
    isWebSocket(request) ? 'ws: true' : `method: ${stringLiteral(request.method)}`,
    ...(query ? [`validator: { query: ${query} }`] : []),
    ...answer.fields,
  ]
  return fileOf({ fields, leftOut: answer.leftOut })
}
