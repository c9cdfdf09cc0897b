import { MASK } from '../../../core/src/base/show-value.ts'
import type { CapturedBody, RequestDetail } from '../server/types.ts'
import { shellQuote } from './shell-quote.ts'
import { headerEntries, headerOf } from '../server/headers.ts'
import { type Snippet, targetOf } from '../text/snippet.ts'

/** These describe the connection, the browser, or a coding that the kept body no longer has. */
const TRANSPORT =
  /^(?::.*|sec-.*|host|connection|keep-alive|upgrade|expect|te|priority|content-length|content-encoding|transfer-encoding|accept-encoding|if-none-match|if-modified-since)$/

function whyLeftOut({ isBinary, isTruncated, text }: CapturedBody): string | undefined {
  if (isBinary || text.includes('\0')) return 'the binary body'
  return isTruncated ? 'the body, which is over 64 KB' : undefined
}

/** A command for bash or zsh that sends the request to `origin` again. */
export function asCurl(request: RequestDetail, origin: string): Snippet {
  const { method, requestHeaders, requestBody } = request
  const target = targetOf(request.url)
  const bodyGap = requestBody ? whyLeftOut(requestBody) : undefined
  const body = bodyGap ? undefined : requestBody?.text
  const leftOut = new Set<string>()

  const command = ['curl', shellQuote(origin + target)]
  if (/[[\]{}]/.test(origin + target)) command.push('--globoff')
  if (/\/(?:\.|%2e)/i.test(target)) command.push('--path-as-is')
  if (method === 'HEAD' && !body) command.push('--head')
  else if (method !== (body ? 'POST' : 'GET')) command.push('-X', shellQuote(method))

  const lines = [command.join(' ')]
  for (const [name, value] of headerEntries(requestHeaders)) {
    if (value === MASK) {
      const placeholder = `PASTE_${name.toUpperCase().replaceAll('-', '_')}_HERE`
      lines.push(`-H ${shellQuote(`${name}: ${placeholder}`)}`)
      leftOut.add(`the masked ${name} header, which goes in place of ${placeholder}`)
    } else if (!TRANSPORT.test(name)) lines.push(`-H ${shellQuote(value ? `${name}: ${value}` : `${name};`)}`)
  }
  if (body) {
    // Otherwise curl would call it a form.
    if (headerOf(requestHeaders, 'content-type') === undefined) lines.push(`-H 'content-type:'`)
    // `--data` would read a file if the body began with "@".
    lines.push(`--data-raw ${shellQuote(body)}`)
  }
  if (bodyGap) leftOut.add(bodyGap)
  return { text: lines.join(' \\\n  '), leftOut: [...leftOut] }
}
