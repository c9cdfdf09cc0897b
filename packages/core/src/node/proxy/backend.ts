import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import { sendError } from '../../engine/response/send-json.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import { writableStatusText } from '../raw-headers.ts'
import { refuseUpgrade } from '../sockets/upgrade.ts'
import { forwardUpgrade } from './forward-upgrade.ts'
import { forward } from './forward.ts'
import { endToEnd } from './target.ts'

export interface Backend {
  forward(request: IncomingMessage, response: ServerResponse): void
  forwardUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void
}

/** `/` stands for the target as it is written, with no slash added. */
const pathOf = ({ url = '/' }: IncomingMessage): string => (url === '/' ? '' : withoutOrigin(url))

function copyHead({ statusCode, statusMessage, headers }: IncomingMessage, response: ServerResponse): void {
  response.statusCode = statusCode!
  if (statusMessage) response.statusMessage = writableStatusText(statusMessage)
  for (const [name, value] of Object.entries(endToEnd(headers))) response.setHeader(name, value!)
}

/** Where the command's `--proxy` sends whatever no mock answers. */
export function connectBackend(url: string, warn: (message: string) => void): Backend {
  const target = URL.canParse(url) ? new URL(url) : undefined
  if (!target || !/^https?:$/.test(target.protocol))
    throw new Error(`--proxy must be a URL such as http://localhost:3000, not "${url}".`)
  const explain = (request: IncomingMessage, reason: string): string => {
    const message = `The --proxy target ${target.origin} ${reason}.`
    warn(`${request.method} ${request.url} 502 ${message}`)
    return message
  }
  return {
    forward: (request, response) =>
      forward(request, response, {
        target,
        path: pathOf(request),
        copyHead: (upstream) => copyHead(upstream, response),
        onFault: (reason) => sendError(response, 502, explain(request, reason)),
      }),
    forwardUpgrade: (request, socket, head) =>
      forwardUpgrade(request, socket, head, {
        target,
        path: pathOf(request),
        onFault: (reason) => refuseUpgrade(socket, 502, explain(request, reason)),
      }),
  }
}
