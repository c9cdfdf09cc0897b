import { once } from 'node:events'
import { Agent, request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http'

const agent = new Agent({ keepAlive: true })

/** Where the thread that listens at `path` has its control API. */
export const controlPath = (path: string): string => `${path}-c`

/** As much of `fetch` as the typed client needs, over that socket. */
export async function fetchControl(path: string, url: string, init: RequestInit = {}): Promise<Response> {
  const { method, headers, body } = init
  const options = { socketPath: controlPath(path), agent, method, headers: headers as OutgoingHttpHeaders }
  const [incoming] = (await once(request(url, options).end(body), 'response')) as [IncomingMessage]
  let text = ''
  await once(
    incoming.setEncoding('utf8').on('data', (piece: string) => (text += piece)),
    'end',
  )
  const status = incoming.statusCode!
  return { status, ok: status < 300, json: async () => JSON.parse(text) as unknown } as Response
}
