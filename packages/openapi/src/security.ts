import type { MockRequest } from '@mockdock/core'
import { entriesOf, listOf, type Document, type Node } from './document.ts'

function schemesOf(document: Document): Map<string, Node> {
  const { components, securityDefinitions } = document.root
  return new Map(
    entriesOf(components?.securitySchemes ?? securityDefinitions).map(([name, each]) => [
      name,
      document.resolve(each),
    ]),
  )
}

function isSent({ type, name, in: place }: Node, request: MockRequest): boolean {
  if (type === undefined || type === 'mutualTLS') return true
  if (type !== 'apiKey') return /\S\s+\S/.test(request.headers.authorization ?? '')
  const key = String(name)
  return Boolean(
    place === 'query'
      ? request.query[key]
      : place === 'cookie'
        ? request.getCookie(key)
        : request.headers[key.toLowerCase()],
  )
}

/** The schemes that an operation asks for, if the request has a credential for none of its choices. Any value counts. */
export function missingCredential(
  document: Document,
  operation: Node,
  request: MockRequest,
): string | undefined {
  const choices = listOf(operation.security ?? document.root.security).map((each) =>
    entriesOf(each).map(([name]) => name),
  )
  if (choices.length === 0) return undefined
  const schemes = schemesOf(document)
  const isMet = choices.some((names) => names.every((name) => isSent(schemes.get(name) ?? {}, request)))
  return isMet ? undefined : choices.map((names) => names.join(' and ')).join(', or ')
}

/** The cookie in which the API keeps a sign-in, if it has one. */
export function sessionCookieOf(document: Document): string | undefined {
  const name: unknown = [...schemesOf(document).values()].find((scheme) => scheme.in === 'cookie')?.name
  return typeof name === 'string' && /^[\w.-]+$/.test(name) ? name : undefined
}
