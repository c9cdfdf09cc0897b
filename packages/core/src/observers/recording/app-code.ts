import { mediaTypeOf } from '../../engine/request/body-kind.ts'

/** Gives a request's header by its name in lower case. */
export type HeaderOf = (name: string) => string | undefined

const APP_DESTINATION = /^(?:document|i?frame|script|style|manifest|(?:shared|service)?worker|\w+worklet)$/

export function isPage(contentType: string): boolean {
  return /^(?:text\/html|application\/xhtml\+xml)$/.test(mediaTypeOf(contentType))
}

/** Whether the type is that of a page, a script or a style. */
export function isAppCode(contentType: string): boolean {
  return (
    isPage(contentType) ||
    /\/(?:css|wasm|jsx|(?:x-)?(?:java|ecma|type)script)$/.test(mediaTypeOf(contentType))
  )
}

/** Whether the browser asks for a page, a script or a style. Over plain HTTP it names no destination. */
export function loadsApp(header: HeaderOf): boolean {
  const destination = header('sec-fetch-dest')
  if (destination !== undefined) return APP_DESTINATION.test(destination)
  return /^text\/(?:css|html,\s*application\/xhtml)/.test(header('accept') ?? '')
}
